// SYNC statements, locks, CRITICAL and events.
#include "core/sync.h"

#include "core/wait.h"
#include "gfortran/abi.h"

#include <limits.h>

// Before gfortran 16, the SYNC statements pass ERRMSG= through one more pointer.
static char *text_of(void *errmsg) {
  return CORACLE_TEAM_ARGUMENTS || !errmsg ? errmsg : *(char **)errmsg;
}

void _gfortran_caf_sync_all(int *stat, void *errmsg, size_t errmsg_length) {
  bool ends_allocate = finish_allocations();
  Status status = team_sync(current_team, ends_allocate ? "ALLOCATE" : "SYNC ALL");
  // ALLOCATE has already reported.
  if (!ends_allocate) report(status, "SYNC ALL", stat, text_of(errmsg), errmsg_length);
}

void _gfortran_caf_sync_images(int count, int *indices, int *stat, void *errmsg,
                               size_t errmsg_length) {
  Status status = count == 0 ? STATUS_OK : sync_images(count < 0 ? NULL : indices, count);
  report(status, "SYNC IMAGES", stat, text_of(errmsg), errmsg_length);
}

void _gfortran_caf_sync_memory(int *stat) {
  profile_operation(0);
  atomic_thread_fence(memory_order_seq_cst);
  report(STATUS_OK, "SYNC MEMORY", stat, NULL, 0);
}

static void *element_on(const Coarray *coarray, size_t element, int image) {
  char *base = coarray_on(coarray, image);
  if (element >= coarray->size / sizeof(Event))
    fatal("a subscript of a lock or event variable is out of bounds");
  return base + element * sizeof(Event);
}

void _gfortran_caf_lock(Coarray *coarray, size_t element, int index, int *acquired_lock, int *stat,
                        char *errmsg, size_t errmsg_length) {
  if (coarray && coarray->is_critical) {
    report(critical_enter(element_on(coarray, 0, 0)), "CRITICAL", stat, errmsg, errmsg_length);
    return;
  }
  int image = selected_or_own_image(index);
  bool acquired;
  Status status = lock_acquire(element_on(coarray, element, image), image,
                               acquired_lock ? &acquired : NULL, "LOCK");
  if (acquired_lock) *acquired_lock = acquired;
  report(status, "LOCK", stat, errmsg, errmsg_length);
}

void _gfortran_caf_unlock(Coarray *coarray, size_t element, int index, int *stat, char *errmsg,
                          size_t errmsg_length) {
  bool critical = coarray && coarray->is_critical;
  int image = critical ? 0 : selected_or_own_image(index);
  report(lock_release(element_on(coarray, element, image), critical ? NO_IMAGE : image), "UNLOCK",
         stat, errmsg, errmsg_length);
}

void _gfortran_caf_event_post(Coarray *coarray, size_t element, int index, int *stat, char *errmsg,
                              size_t errmsg_length) {
  int image = selected_or_own_image(index);
  report(event_post(element_on(coarray, element, image), image), "EVENT POST", stat, errmsg,
         errmsg_length);
}

void _gfortran_caf_event_wait(Coarray *coarray, size_t element, int until_count, int *stat) {
  event_wait(element_on(coarray, element, world.me), until_count, "EVENT WAIT");
  report(STATUS_OK, "EVENT WAIT", stat, NULL, 0);
}

void _gfortran_caf_event_query(Coarray *coarray, size_t element, int index, int *count, int *stat) {
  Event *event = element_on(coarray, element, selected_or_own_image(index));
  int64_t posts = event_query(event);
  *count = posts > INT_MAX ? INT_MAX : (int)posts;
  report(STATUS_OK, "EVENT_QUERY", stat, NULL, 0);
}
