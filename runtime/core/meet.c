// The protocol is described in teams.h.
#include "core/teams.h"
#include "core/wait.h"

#include <string.h>

// The state is read first: an image that has ended has made its last store.
static bool is_absent(const Team *team, int position, ImageState state) {
  return image_state(team->images[position]) == state && !team_message(team, position);
}

static bool any_absent(const Team *team, ImageState state) {
  for (int position = 0; position < team->size; position++)
    if (is_absent(team, position, state)) return true;
  return false;
}

static Status await_member(Team *team, int position, const char *statement) {
  Wait wait = {
      .watched = team->seats[position], .statement = statement, .image = team->images[position]};
  Status status = STATUS_OK;
  while (!status && !team_message(team, position)) {
    if (any_image_ended() && any_absent(team, IMAGE_STOPPED))
      status = STATUS_STOPPED_IMAGE;
    else if (any_image_ended() && is_absent(team, position, IMAGE_FAILED))
      status = STATUS_FAILED_IMAGE;
    else
      wait_more(&wait);
  }
  wait_done(&wait);
  return status;
}

void team_wake(const Team *team) {
  const Seat *seat = team->seats[team->me];
  for (int position = 0; position < team->size; position++) wake(team->images[position], seat);
}

Status team_meet(Team *team, const void *message, size_t size, const char *statement) {
  profile_operation(0);
  if (team->lost_member) {
    atomic_thread_fence(memory_order_seq_cst);
    return STATUS_STOPPED_IMAGE;
  }
  Seat *seat = team->seats[team->me];
  int parity = ++team->round & 1;
  seat->mailboxes[parity].size = size;
  if (size) memcpy(seat->mailboxes[parity].message, message, size);
  atomic_store(&seat->mailboxes[parity].round, team->round);
  team_wake(team);

  // Images are started and woken in order, so after waiting for the last, one seldom waits again.
  Status result = STATUS_OK;
  for (int position = team->size - 1; position >= 0; position--) {
    if (position == team->me) continue;
    Status status = await_member(team, position, statement);
    if (status == STATUS_STOPPED_IMAGE) {
      team->lost_member = true;
      return status;
    }
    if (status)
      result = status;
    else if (team->seats[position]->mailboxes[parity].size != size)
      fatal("%s does not match what image %d executes", statement, team->images[position] + 1);
  }
  return result;
}
