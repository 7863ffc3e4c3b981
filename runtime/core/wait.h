// Waiting: spin, then yield, then sleep on the image's own futex, its bell.
//
// A sleeper reads its bell, publishes the address it watches in `sleeps_on`, tests its condition
// again and sleeps unless the bell has changed. A waker changes the watched word and then reads
// `sleeps_on`. All four accesses are sequentially consistent, so either the sleeper sees the change
// or the waker sees the sleeper. Nothing is held meanwhile, so an image may die at any point; the
// supervisor then rings every bell.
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
  bool published;
} Wait;

// Use as: while (!condition) wait_more(&wait); wait_done(&wait);
void wait_more(Wait *wait);

// The same, for a word that its user keeps writing: each look would take its cache line away.
void wait_longer(Wait *wait);

static inline void wait_done(const Wait *wait) {
  profile_wait_end();
  if (wait->published) atomic_store(&world.images[world.me].sleeps_on, NULL);
}

int64_t nanoseconds(void);
void wait_configure(void);
void ring(int image);
void ring_all(void);

static inline void wake(int image, const void *watched) {
  if (atomic_load(&world.images[image].sleeps_on) == watched) ring(image);
}

// Call on each look at a word that the program may be polling, so that the image it waits for can
// run.
void note_poll(const void *word, int64_t value);

#pragma GCC visibility pop
#endif
