// -coarray=distributed: an executable that no MPI launcher started replaces
// itself by mpiexec. The driver defines MPIEXEC, its path, and OPEN_MPI, which
// is 0 for MPICH.
#include "configuration.h"

#include <errno.h>
#include <limits.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

extern const int coracle_default_images __attribute__((weak));

static bool already_launched(void) {
  const char *status = getenv("FOR_ICAF_STATUS");
  return (status && strcmp(status, "launched") == 0) || getenv("PMI_RANK") || getenv("PMI_ID") ||
         getenv("PMIX_RANK") || getenv("OMPI_COMM_WORLD_RANK");
}

static int default_images(void) {
  const char *text = getenv("FOR_COARRAY_NUM_IMAGES");
  if (text && *text) {
    int images = coracle_parse_count(text);
    if (!images)
      coracle_launch_error("FOR_COARRAY_NUM_IMAGES is \"%s\", but must be a positive integer",
                           text);
    return images;
  }
  if (&coracle_default_images) return coracle_default_images;
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

// Open MPI spells the commonest options of Intel's and MPICH's mpiexec
// differently.
static void append_for_open_mpi(Words *line, char **option) {
  if (strcmp(option[0], "-genv") == 0 || strcmp(option[0], "-env") == 0) {
    char assignment[strlen(option[1]) + strlen(option[2]) + 2];
    snprintf(assignment, sizeof assignment, "%s=%s", option[1], option[2]);
    coracle_append_word(line, "-x");
    coracle_append_word(line, assignment);
    return;
  }
  static const char *const spellings[][2] = {{"-genvall", NULL},
                                             {"-envall", NULL},
                                             {"-hosts", "-host"},
                                             {"-f", "-hostfile"},
                                             {"-ppn", "-npernode"}};
  const char *name = option[0];
  for (size_t i = 0; i < sizeof spellings / sizeof *spellings; i++)
    if (strcmp(option[0], spellings[i][0]) == 0) name = spellings[i][1];
  if (name) coracle_append_word(line, name);
  for (int i = 1; i <= coracle_option_values(option[0]); i++) coracle_append_word(line, option[i]);
}

static void append_options(Words *line, Words options) {
  for (int i = 0; i < options.count;
       i += OPEN_MPI ? 1 + coracle_option_values(options.items[i]) : 1) {
    if (OPEN_MPI)
      append_for_open_mpi(line, options.items + i);
    else
      coracle_append_word(line, options.items[i]);
  }
}

static void append_segment(Words *line, Segment segment, char **arguments) {
  append_options(line, segment.options);
  if (!segment.images) {
    char count[16];
    snprintf(count, sizeof count, "%d", default_images());
    coracle_append_word(line, "-n");
    coracle_append_word(line, count);
  }
  if (segment.command.count == 0) {
    char self[PATH_MAX];
    if (!realpath("/proc/self/exe", self))
      coracle_launch_error("cannot find this executable: %s", strerror(errno));
    coracle_append_word(line, self);
  }
  for (int i = 0; i < segment.command.count; i++)
    coracle_append_word(line, segment.command.items[i]);
  for (; *arguments; arguments++) coracle_append_word(line, *arguments);
}

// The GNU C library passes constructors the arguments of main.
LAUNCHER static void launch(int argc, char **argv) {
  if (already_launched()) return;
  char **arguments = argv + (argc > 0);
  Configuration configuration = coracle_read_configuration();
  Words line = {0};
  coracle_append_word(&line, MPIEXEC);
  if (OPEN_MPI) coracle_append_word(&line, "--oversubscribe");
  if (configuration.count == 0) append_segment(&line, (Segment){0}, arguments);
  for (int i = 0; i < configuration.count; i++) {
    if (i > 0) coracle_append_word(&line, ":");
    append_segment(&line, configuration.segments[i], arguments);
  }
  // The transport of MPICH otherwise writes warnings to standard output when the program ends.
  setenv("UCX_LOG_LEVEL", "error", false);
  // Within a node, MPICH 4.0 misplaces one-sided transfers unless a window's size is a multiple
  // of 16.
  if (!OPEN_MPI) setenv("MPIR_CVAR_NOLOCAL", "1", false);
  // Open MPI's default one-sided component cannot serve a lone process.
  if (OPEN_MPI && (configuration.images ? configuration.images : default_images()) == 1)
    setenv("OMPI_MCA_osc", "pt2pt", false);
  execv(MPIEXEC, line.items);
  coracle_launch_error("cannot run %s: %s", MPIEXEC, strerror(errno));
}
