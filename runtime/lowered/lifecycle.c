// The start and the end of an image. The driver links with --wrap=main.
//
// STOP and ERROR STOP are the compiler's own, so they print what they would without coarrays, and
// need no lowering. Every ending comes through `exit`, and the last exit handler, which runs once
// the Fortran library has closed its files, tells the other images.
#include "core/lines.h"
#include "lowered/face.h"
#include "memory/allocator.h"
#include "memory/forks.h"

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int __real_main(int count, char **arguments, char **environment);

static Ending ending;
static bool is_quiet;
static pid_t image_process;

void announce_ending(Ending announced) { ending = announced; }
bool ends_quietly(void) { return is_quiet; }
void coracle_be_quiet(void) { is_quiet = true; }

void coracle_fail_image(void) {
  ending = ENDING_FAILURE;
  exit(0);
}

// The profile shows the wait for the other images under this name.
static __attribute__((noinline)) void coracle_stop_image(int code) {
  end_segment();
  image_stop(code);
}

// Any other status is that of a run-time error, or of a call of `exit`; the supervisor sees to it.
static __attribute__((no_instrument_function)) void end_image(int status, void *unused) {
  (void)unused;
  if (getpid() != image_process) return;
  fflush(NULL);
  lines_finish();
  if (ending == ENDING_FAILURE) image_fail();
  if (ending == ENDING_ERROR) begin_error_termination(status);
  if (atomic_load(&world.control->error_status) == 0 && (ending == ENDING_STOP || status == 0))
    coracle_stop_image(status);
}

static __attribute__((no_instrument_function)) void register_handler(void) {
  on_exit(end_image, NULL);
}

__attribute__((section(".preinit_array"),
               used)) static void (*const before_libraries)(void) = register_handler;

static __attribute__((no_instrument_function)) char *shared_address(char *own) {
  return is_in_shared_slice(own) ? own : static_on(own, world.me);
}

static __attribute__((noinline)) void coracle_init(void) {
  world_prepare(false);
  world.is_all_mapped = true;
  statics_prepare();
  if (!arena.is_mapped_on_demand) world.shared_address = shared_address;
  check_start();
  world_launch();
  image_process = getpid();
  if (world.count > 1) {
    allocator_enter_image();
    statics_enter_image();
    forks_guard();
  }
  check_enter_image();
  start_library();
  publish_shifts();
  // No image may look at another's static data before that has moved.
  team_sync(initial_team, "the start of the program");
}

// Other images may still read the main program's variables when it has returned. So it runs below a
// gap in the stack, and the exit handlers run in that gap.
__attribute__((no_instrument_function)) int __wrap_main(int count, char **arguments,
                                                        char **environment) {
  enum { GAP = 64 << 10 };
  coracle_init();
  check_called_from(NULL);
  void *gap = __builtin_alloca(GAP);
  __asm__ volatile("" : : "r"(gap));
  int status = __real_main(count, arguments, environment);
  __asm__ volatile("" : : "r"(gap));
  return status;
}

void coracle_seed(uint32_t *words, int64_t count, bool repeatable, bool image_distinct) {
  seed_random(words, (size_t)count, repeatable, image_distinct);
}
