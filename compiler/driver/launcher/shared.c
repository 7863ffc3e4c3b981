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

LAUNCHER static void apply_configuration(void) {
  configuration = coracle_read_configuration();
  for (int i = 0; i < configuration.count; i++) set_variables(configuration.segments[i].options);
  if (configuration.images) {
    char count[16];
    snprintf(count, sizeof count, "%d", configuration.images);
    setenv("FOR_COARRAY_NUM_IMAGES", count, true);
  }
}
