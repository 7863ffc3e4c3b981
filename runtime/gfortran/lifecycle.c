// Start, STOP, ERROR STOP, FAIL IMAGE and RANDOM_INIT.
#include "gfortran/abi.h"

#include <stdio.h>
#include <stdlib.h>

void _gfortran_flush_i4(const int *unit);
void _gfortran_random_seed_i4(int *size, Descriptor *put, Descriptor *get);

void start_images(void) {
  if (world.control) return;
  world_prepare(true);
  world_launch();
}

// Constructors have registered and initialised the saved coarrays by now; no image may touch them
// sooner.
void _gfortran_caf_init(void) {
  start_images();
  team_sync(initial_team, "the start of the program");
}

static _Noreturn void stop(int code) {
  _gfortran_flush_i4(NULL);
  image_stop(code);
  exit(code);
}

void _gfortran_caf_finalize(void) { stop(0); }

void _gfortran_caf_stop_numeric(int code, bool quiet) {
  if (!quiet) fprintf(stderr, "STOP %d\n", code);
  stop(code);
}

void _gfortran_caf_stop_str(const char *text, size_t length, bool quiet) {
  if (!quiet && text) fprintf(stderr, "STOP %.*s\n", (int)length, text);
  stop(0);
}

void _gfortran_caf_error_stop(int code, bool quiet) {
  if (!quiet) fprintf(stderr, "ERROR STOP %d\n", code);
  error_terminate(code);
}

void _gfortran_caf_error_stop_str(const char *text, size_t length, bool quiet) {
  if (!quiet) fprintf(stderr, "ERROR STOP %.*s\n", (int)length, text ? text : "");
  error_terminate(1);
}

void _gfortran_caf_fail_image(void) {
  _gfortran_flush_i4(NULL);
  image_fail();
}

void _gfortran_caf_random_init(bool repeatable, bool image_distinct) {
  int size;
  _gfortran_random_seed_i4(&size, NULL, NULL);
  uint32_t words[size];
  seed_random(words, (size_t)size, repeatable, image_distinct);
  Descriptor seed = {(char *)words, -1, sizeof *words, 0, 1, BT_INTEGER, 0, sizeof *words,
                     {{1, 1, size}}};
  _gfortran_random_seed_i4(NULL, &seed, NULL);
}
