// -coarray=single: one image, whatever else was asked for.
#include "configuration.h"

#include <stdlib.h>

LAUNCHER static void run_one_image(void) { setenv("FOR_COARRAY_NUM_IMAGES", "1", true); }
