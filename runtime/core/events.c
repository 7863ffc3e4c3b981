// Any image adds to an event, and only its owner subtracts, so a count that has reached the
// threshold stays there.
#include "core/sync.h"
#include "core/wait.h"

Status event_post(Event *event, int image) {
  profile_operation(0);
  ImageState state = any_image_ended() ? image_state(image) : IMAGE_ACTIVE;
  if (state != IMAGE_ACTIVE)
    return state == IMAGE_FAILED ? STATUS_FAILED_IMAGE : STATUS_STOPPED_IMAGE;
  check_event_begin(event, 1);
  atomic_fetch_add(event, 1);
  check_event_end();
  wake(image, event);
  return STATUS_OK;
}

void event_wait(Event *event, int64_t until_count, const char *statement) {
  int64_t threshold = until_count > 0 ? until_count : 1;
  profile_operation(0);
  Wait wait = {.watched = event, .statement = statement, .image = NO_IMAGE};
  while (atomic_load(event) < threshold) wait_more(&wait);
  wait_done(&wait);
  check_event_begin(event, -threshold);
  atomic_fetch_sub(event, threshold);
  check_event_end();
}

int64_t event_query(Event *event) {
  profile_operation(0);
  int64_t posts = atomic_load(event);
  note_poll(event, posts);
  return posts;
}
