// Waiting: spin, then yield, then sleep on the image's own futex, its bell.
//
// A sleeper reads its bell, publishes the address it watches in `sleeps_on`, tests its condition
// again and sleeps unless the bell has changed. A waker changes the watched word and then reads
// `sleeps_on`. If all four accesses are sequentially consistent, either the sleeper sees the change
// or the waker sees the sleeper. Nothing is held meanwhile, so an image may die at any point; the
// supervisor then rings every bell.
//
// That order costs the waker a fence. Where sleep is rare, `publish` leaves the fence out, and the
// two may miss each other by nanoseconds. So there the first sleep has a time limit, after which
// the sleeper tests its condition once more.
#ifndef CORACLE_WAIT_H
#define CORACLE_WAIT_H

#include "core/world.h"

#pragma GCC visibility push(hidden)

enum { NO_IMAGE = -1 };

typedef struct {
  const void *watched;
  const char *statement; // for the deadlock report
  int image;             // likewise; may be NO_IMAGE
  unsigned turns;
  uint32_t bell;
  bool published, has_napped;
} Wait;

// Use as: while (!condition) wait_more(&wait); wait_done(&wait);
void wait_more(Wait *wait);

// The same, for a word that its user keeps writing. Each look would take its cache line away, so
// the looks grow ever rarer.
void wait_longer(Wait *wait);

static inline void wait_done(const Wait *wait) {
  profile_wait_end();
  if (wait->published) atomic_store(&world.images[world.me].sleeps_on, NULL);
}

static inline void relax(void) {
#if defined(__x86_64__)
  __builtin_ia32_pause();
#elif defined(__aarch64__)
  __asm__ volatile("yield");
#endif
}

// Most waits end within a few looks, and the least delay after that holds up every image.
static inline bool soon_reaches(const _Atomic uint64_t *count, uint64_t least) {
  enum { LOOKS = 16 };
  for (int look = 0; atomic_load(count) < least; look++) {
    if (look == LOOKS || world.sleeps_soon || PROFILING) return false;
    relax();
  }
  return true;
}

int64_t nanoseconds(void);
void wait_configure(void);
void ring(int image);
void ring_all(void);

// Stores to a word that others wait on, with release order at least. `wake` must follow.
#define publish(word, value)                                                                       \
  (LIKELY(!world.sleeps_soon) ? atomic_store_explicit(word, value, memory_order_release)           \
                              : atomic_store(word, value))

static inline void wake(int image, const void *watched) {
  if (atomic_load(&world.images[image].sleeps_on) == watched) ring(image);
}

// Call on each look at a word that the program may be polling, so that the image it waits for can
// run.
void note_poll(const void *word, int64_t value);

#pragma GCC visibility pop
#endif
