// -coarray=shared: takes the image count and the global variables from the
// configuration file, if there is one.
#include "configuration.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Static, so that leak checkers see that it is still reachable.
static volatile Configuration configuration;

static void set_variables(Words options) {
  for (int i = 0; i < options.count; i += 1 + coracle_option_values(options.items[i]))
    if (strcmp(options.items[i], "-genv") == 0)
      setenv(options.items[i + 1], options.items[i + 2], true);
}

// An MPI launcher starts several copies, each of which would be a whole program. Rank 0 cannot run
// for them all: the variables are inherited, so a program that some rank starts would never run.
static void refuse_launcher(void) {
  static const char *const sizes[] = {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "MV2_COMM_WORLD_SIZE",
                                      "SLURM_STEP_NUM_TASKS"};
  const char *allowed = getenv("CORACLE_SEPARATE_PROGRAMS");
  if (allowed && strcmp(allowed, "1") == 0) return;
  for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
    const char *text = getenv(sizes[i]);
    int copies = text ? coracle_parse_count(text) : 0;
    if (copies > 1)
      coracle_launch_error(
          "an MPI launcher has started %d copies of this program, which starts its own images. Run "
          "it alone with FOR_COARRAY_NUM_IMAGES=%d, or build it with -coarray=distributed; "
          "CORACLE_SEPARATE_PROGRAMS=1 lets each copy run by itself",
          copies, copies);
  }
}

LAUNCHER static void apply_configuration(void) {
  refuse_launcher();
  configuration = coracle_read_configuration();
  for (int i = 0; i < configuration.count; i++) set_variables(configuration.segments[i].options);
  if (configuration.images) {
    char count[16];
    snprintf(count, sizeof count, "%d", configuration.images);
    setenv("FOR_COARRAY_NUM_IMAGES", count, true);
  }
}
