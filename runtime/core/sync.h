// SYNC IMAGES, locks and events. Every access to their words is sequentially consistent, as wait.h
// requires; that also orders the program's own accesses around them.
#ifndef CORACLE_SYNC_H
#define CORACLE_SYNC_H

#include "core/status.h"
#include "core/world.h"

#pragma GCC visibility push(hidden)

// `indices` count from 1 in the current team; NULL means all of its images.
Status sync_images(const int *indices, int count);

// Zero bytes are an unlocked lock and an event without posts.
typedef struct {
  _Atomic uint32_t holder;   // 1 + the image, or 0
  _Atomic uint32_t sleepers; // never less than the number of images asleep on this lock
} Lock;

typedef _Atomic int64_t Event;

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
