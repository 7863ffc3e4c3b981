// SYNC statements, locks, CRITICAL, events and notification.
#include "core/sync.h"

#include "core/wait.h"
#include "lowered/face.h"

#include <stdlib.h>

HELPER void begin_image_control(void) {
  end_segment();
  check_image_control();
}

HELPER bool is_holder(Lock *lock) {
  return CHECKING && atomic_load(&lock->holder) == (uint32_t)world.me + 1;
}

HELPER void after_locking(Lock *lock) {
  if (is_holder(lock)) check_locked(lock);
}

HELPER void before_unlocking(Lock *lock) {
  begin_image_control();
  if (is_holder(lock)) check_unlocking(lock);
}

void coracle_sync_all(bool has_stat) {
  end_segment();
  check_meeting(current_team, "SYNC ALL");
  report(team_sync(current_team, "SYNC ALL"), "SYNC ALL", has_stat);
}

void coracle_sync_all_images(bool has_stat) {
  begin_image_control();
  report(sync_images(NULL, 0), "SYNC IMAGES", has_stat);
}

EXTERNAL(void, coracle_sync_images, (const void *image_set, bool has_stat)) {
  View view;
  describe_object(&view, image_set, false, 0);
  size_t count = view.rank ? view_count(&view) : 1;
  int *indices = view.rank ? view_pack(&view) : view.base;
  begin_image_control();
  Status status = count == 0           ? STATUS_OK
                  : count > MAX_IMAGES ? STATUS_BAD_IMAGE
                                       : sync_images(indices, (int)count);
  if (indices != (int *)view.base) free(indices);
  report(status, "SYNC IMAGES", has_stat);
}

void coracle_sync_images_scalar(int32_t index, bool has_stat) {
  begin_image_control();
  report(sync_one_image(index), "SYNC IMAGES", has_stat);
}

void coracle_sync_memory(bool has_stat) {
  begin_image_control();
  profile_operation(0);
  atomic_thread_fence(memory_order_seq_cst);
  report(STATUS_OK, "SYNC MEMORY", has_stat);
}

void coracle_lock(char *lock, Where where, bool has_stat) {
  Lock *shared = locate_shared(lock, where);
  begin_image_control();
  bool is_done = LIKELY(lock_acquire_at_once(shared));
  report(is_done ? STATUS_OK : lock_acquire(shared, image_at(where), NULL, "LOCK"), "LOCK",
         has_stat);
  after_locking(shared);
}

// 1 if it was acquired and 0 if not; -1 after an error condition, which leaves ACQUIRED_LOCK=
// alone.
int64_t coracle_try_lock(char *lock, Where where, bool has_stat) {
  Lock *shared = locate_shared(lock, where);
  bool acquired;
  begin_image_control();
  Status status = lock_acquire(shared, image_at(where), &acquired, "LOCK");
  report(status, "LOCK", has_stat);
  after_locking(shared);
  return status && !acquired ? -1 : acquired;
}

void coracle_unlock(char *lock, Where where, bool has_stat) {
  Lock *shared = locate_shared(lock, where);
  before_unlocking(shared);
  bool is_done = LIKELY(!any_image_ended() && lock_release_if_held(shared));
  report(is_done ? STATUS_OK : lock_release(shared, image_at(where)), "UNLOCK", has_stat);
}

void coracle_critical(char *lock, bool has_stat) {
  begin_image_control();
  Lock *shared = locate_shared(lock, 1);
  report(critical_enter(shared), "CRITICAL", has_stat);
  after_locking(shared);
}

void coracle_end_critical(char *lock) {
  Lock *shared = locate_shared(lock, 1);
  before_unlocking(shared);
  report(lock_release(shared, NO_IMAGE), "END CRITICAL", false);
}

void coracle_event_post(char *event, Where where, bool has_stat) {
  Event *shared = locate_shared(event, where);
  begin_image_control();
  report(event_post(shared, image_at(where)), "EVENT POST", has_stat);
}

void coracle_event_wait(char *event, int64_t until_count, bool has_stat) {
  end_segment();
  event_wait(locate_shared(event, 0), until_count, "EVENT WAIT");
  report(STATUS_OK, "EVENT WAIT", has_stat);
}

int64_t coracle_event_query(char *event, bool has_stat) {
  report(STATUS_OK, "EVENT_QUERY", has_stat);
  return event_query(locate_shared(event, 0));
}

// The assignment's own STAT= tells of an image that has failed.
void coracle_notify(char *variable, Where where) {
  end_segment();
  event_post(locate_shared(variable, where), image_at(where));
}

void coracle_notify_wait(char *variable, int64_t until_count, bool has_stat) {
  end_segment();
  event_wait(locate_shared(variable, 0), until_count, "NOTIFY WAIT");
  report(STATUS_OK, "NOTIFY WAIT", has_stat);
}
