#include "core/wait.h"

#include "core/cores.h"
#include "core/status.h"

#include <errno.h>
#include <linux/futex.h>
#include <sched.h>
#include <stdlib.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

static unsigned most_spins = 400, spins, yields = 200;

static int hint(const char *name) {
  const char *text = getenv(name);
  return text ? atoi(text) : 0;
}

void wait_configure(void) {
  int yield_hint = hint("I_MPI_THREAD_YIELD");
  bool sleep_at_once = hint("I_MPI_WAIT_MODE") == 1 || yield_hint >= 2;
  if (world.oversubscribed || sleep_at_once || yield_hint == 1) most_spins = 0;
  spins = most_spins;
  world.sleeps_soon = most_spins == 0;
  if (world.oversubscribed) yields = 20;
  if (sleep_at_once) yields = 0;
}

static void leave_on_error(void) {
  int error = atomic_load(&world.control->error_status);
  if (error) error_terminate(error - ERROR_BEGUN);
}

static void sleep_once(Wait *wait) {
  Image *self = &world.images[world.me];
  if (world.count == 1) fatal("deadlock: the only image waits in %s", wait->statement);
  if (wait->published && !wait->has_napped && !world.sleeps_soon) {
    static const struct timespec nap = {.tv_nsec = 1000 * 1000};
    wait->has_napped =
        syscall(SYS_futex, &self->bell, FUTEX_WAIT, wait->bell, &nap, NULL, 0) != 0 &&
        errno == ETIMEDOUT;
  } else if (wait->published) {
    atomic_store(&self->statement, wait->statement);
    atomic_store(&self->awaited_image, wait->image);
    // The condition was false after this value of the bell was read: until it rings, this image
    // cannot move.
    atomic_store(&self->blocked_at, (uint64_t)wait->bell + 1);
    syscall(SYS_futex, &self->bell, FUTEX_WAIT, wait->bell, NULL, NULL, 0);
    atomic_store(&self->blocked_at, 0);
    wait->has_napped = false;
  }
  wait->bell = atomic_load(&self->bell);
  wait->published = true;
  atomic_store(&self->sleeps_on, wait->watched);
  leave_on_error();
}

int64_t nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

// A slow yield shows that the core is shared, perhaps with the awaited image, which spinning
// delays.
static void yield_and_adapt(void) {
  enum { CONTEXT_SWITCH_NANOSECONDS = 2500, SHARED_CORE_DIVISOR = 25 };
  int64_t before = nanoseconds();
  if (!world.oversubscribed) cores_leave_if_crowded(before);
  sched_yield();
  bool shared = nanoseconds() - before > CONTEXT_SWITCH_NANOSECONDS;
  spins = shared ? most_spins / SHARED_CORE_DIVISOR : most_spins;
}

void wait_more(Wait *wait) {
  profile_wait_begin();
  if (wait->turns < spins) {
    wait->turns++;
    relax();
  } else if (wait->turns < most_spins + yields) {
    wait->turns = (wait->turns < most_spins ? most_spins : wait->turns) + 1;
    yield_and_adapt();
  } else {
    sleep_once(wait);
  }
}

void wait_longer(Wait *wait) {
  enum { FEWEST_TURNS = 8 };
  for (unsigned end = 2 * wait->turns + FEWEST_TURNS; wait->turns < end && wait->turns < spins;)
    wait_more(wait);
  wait_more(wait);
}

void ring(int image) {
  atomic_fetch_add(&world.images[image].bell, 1);
  syscall(SYS_futex, &world.images[image].bell, FUTEX_WAKE, 1, NULL, NULL, 0);
}

void ring_all(void) {
  for (int image = 0; image < world.count; image++)
    if (atomic_load(&world.images[image].sleeps_on)) ring(image);
}

void note_poll(const void *word, int64_t value) {
  // A loop may poll several words in turn, so the count runs until any one of them changes.
  enum { REMEMBERED = 61 };
  static int64_t last_values[REMEMBERED];
  static unsigned repeats;
  int64_t *last = &last_values[(uintptr_t)word % REMEMBERED];
  repeats = value == *last ? repeats + 1 : 0;
  *last = value;
  if (repeats >= (world.oversubscribed ? 64 : 4096)) {
    repeats = 0;
    leave_on_error();
    sched_yield();
  }
}
