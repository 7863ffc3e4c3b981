// A lock names its holder, so whoever finds that the holder has failed can take it over.
#include "core/sync.h"
#include "core/wait.h"

static bool is_lost(int home) { return home != NO_IMAGE && has_failed(home); }

// Whether the attempt is over, for better or worse.
static bool attempt(Lock *lock, int home, Status *status, int *holding_image) {
  uint32_t self = (uint32_t)world.me + 1;
  *status = STATUS_FAILED_IMAGE;
  if (is_lost(home)) return true;
  for (uint32_t holder = atomic_load(&lock->holder);;) {
    *holding_image = (int)holder - 1;
    *status = holder == self ? STATUS_LOCKED : holder ? STATUS_UNLOCKED_FAILED_IMAGE : STATUS_OK;
    if (holder && !has_failed(*holding_image)) return holder == self;
    if (atomic_compare_exchange_strong(&lock->holder, &holder, self)) return true;
  }
}

Status lock_acquire(Lock *lock, int home, bool *acquired, const char *statement) {
  profile_operation(0);
  Wait wait = {.watched = lock, .statement = statement};
  Status status;
  bool counted = false;
  while (!attempt(lock, home, &status, &wait.image)) {
    if (acquired) {
      note_poll(lock, wait.image);
      *acquired = false;
      return STATUS_OK;
    }
    wait_longer(&wait);
    if (wait.published && !counted) {
      atomic_fetch_add(&lock->sleepers, 1);
      counted = true;
    }
  }
  wait_done(&wait);
  if (counted) atomic_fetch_sub(&lock->sleepers, 1);
  if (acquired) *acquired = status == STATUS_OK || status == STATUS_UNLOCKED_FAILED_IMAGE;
  return status;
}

Status critical_enter(Lock *lock) {
  Status status = lock_acquire(lock, NO_IMAGE, NULL, "CRITICAL");
  return status == STATUS_UNLOCKED_FAILED_IMAGE ? STATUS_FAILED_IMAGE : status;
}

// All are woken, since any one of them may die before it takes the lock.
void lock_wake_sleepers(Lock *lock) {
  for (int image = 0; image < world.count; image++) wake(image, lock);
}

Status lock_release(Lock *lock, int home) {
  profile_operation(0);
  if (is_lost(home)) return STATUS_FAILED_IMAGE;
  if (lock_release_if_held(lock)) return STATUS_OK;
  uint32_t holder = atomic_load(&lock->holder);
  return holder && !has_failed((int)holder - 1) ? STATUS_LOCKED_OTHER_IMAGE : STATUS_UNLOCKED;
}
