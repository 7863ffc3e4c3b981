// SYNC IMAGES, locks and events. Their words are stored with release order at least, and loaded
// with acquire order, which orders the program's own accesses around them.
#ifndef CORACLE_SYNC_H
#define CORACLE_SYNC_H

#include "core/status.h"
#include "core/wait.h"

#pragma GCC visibility push(hidden)

// `indices` count from 1 in the current team; NULL means all of its images.
Status sync_images(const int *indices, int count);
Status sync_one_image(int index);

// Zero bytes are an unlocked lock and an event without posts.
typedef struct {
  _Atomic uint32_t holder;   // 1 + the image, or 0
  _Atomic uint32_t sleepers; // never less than the number of images asleep on this lock
} Lock;

typedef _Atomic int64_t Event;

void lock_wake_sleepers(Lock *lock);

// The usual cases of the two functions below, without a call. False if one of those is needed.
static inline bool lock_acquire_at_once(Lock *lock) {
  return !PROFILING && !any_image_ended() &&
         atomic_compare_exchange_strong(&lock->holder, &(uint32_t){0}, (uint32_t)world.me + 1);
}

static inline bool lock_release_if_held(Lock *lock) {
  profile_operation(0);
  if (atomic_load(&lock->holder) != (uint32_t)world.me + 1) return false;
  publish(&lock->holder, 0);
  if (!LIKELY(!atomic_load(&lock->sleepers))) lock_wake_sleepers(lock);
  return true;
}

// With `acquired`, does not wait. `home` is the image whose failure loses the lock, or NO_IMAGE.
Status lock_acquire(Lock *lock, int home, bool *acquired, const char *statement);
Status lock_release(Lock *lock, int home);

// One lock serves a CRITICAL construct in all teams, and outlives the image that stores it.
Status critical_enter(Lock *lock);

Status event_post(Event *event, int image);
void event_wait(Event *event, int64_t until_count, const char *statement);
int64_t event_query(Event *event);

#pragma GCC visibility pop
#endif
