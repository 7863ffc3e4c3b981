// Linked into a benchmark, this keeps each forked image on a core of its own. On a busy machine the
// kernel often puts two images on one core, and then a barrier takes thirty times as long.
#define _GNU_SOURCE
#include <pthread.h>
#include <sched.h>

#ifdef __linux__
static int earlier_forks;

static void count_fork(void) { earlier_forks++; }

static void pin_child(void) {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) != 0) return;
  int core = -1;
  for (int turn = earlier_forks % CPU_COUNT(&cores); turn >= 0; turn--) do
      core++;
    while (!CPU_ISSET(core, &cores));
  CPU_ZERO(&cores);
  CPU_SET(core, &cores);
  sched_setaffinity(0, sizeof cores, &cores);
}

// A runtime may fork from a constructor of its own.
__attribute__((constructor(101))) static void watch_forks(void) {
  pthread_atfork(NULL, count_fork, pin_child);
}
#endif
