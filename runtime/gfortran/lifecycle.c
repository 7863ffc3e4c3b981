// Start, STOP, ERROR STOP, FAIL IMAGE and RANDOM_INIT.
#include "gfortran/abi.h"

#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

void _gfortran_flush_i4(const int *unit);
void _gfortran_random_seed_i4(int *size, Descriptor *put, Descriptor *get);

// libgfortran buffers a standard unit if it is a regular file when the library starts; images would
// then split each other's lines. So the library is shown /dev/null for that moment.
static int hidden_streams[STDERR_FILENO + 1];

static void hide_streams(void) {
  for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++) {
    struct stat file;
    if (fstat(stream, &file) != 0 || !S_ISREG(file.st_mode)) continue;
    int nothing = open("/dev/null", O_WRONLY);
    if (nothing >= 0 && (hidden_streams[stream] = fcntl(stream, F_DUPFD, STDERR_FILENO + 1)) > 0)
      dup2(nothing, stream);
    close(nothing);
  }
}

static void restore_streams(void) {
  for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++) {
    if (hidden_streams[stream] > 0) {
      dup2(hidden_streams[stream], stream);
      close(hidden_streams[stream]);
    }
  }
}

__attribute__((section(".preinit_array"),
               used)) static void (*const before_libraries)(void) = hide_streams;
// Priority 100 is just before the first that programs, and the driver's launchers, may use.
__attribute__((section(".init_array.00100"),
               used)) static void (*const after_libraries)(void) = restore_streams;

// Constructors have registered and initialised the saved coarrays by now; no image may touch them
// sooner.
void _gfortran_caf_init(void) {
  world_start();
  team_sync(initial_team, "the start of the program");
}

static _Noreturn void stop(int code) {
  _gfortran_flush_i4(NULL);
  image_stop(code);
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

// SplitMix64.
static uint64_t next_bits(uint64_t *state) {
  uint64_t bits = *state += 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

void _gfortran_caf_random_init(bool repeatable, bool image_distinct) {
  static uint64_t calls;
  int size;
  _gfortran_random_seed_i4(&size, NULL, NULL);
  uint64_t state = repeatable ? 0 : world.control->seed + ++calls;
  state = next_bits(&state) + (image_distinct ? (uint64_t)world.me + 1 : 0);
  uint32_t words[size];
  for (int i = 0; i < size; i++) words[i] = (uint32_t)next_bits(&state);
  Descriptor seed = {(char *)words, -1, sizeof *words, 0, 1, BT_INTEGER, 0, sizeof *words,
                     {{1, 1, size}}};
  _gfortran_random_seed_i4(NULL, &seed, NULL);
}
