// The protocol is described in teams.h.
#include "core/meet.h"

#include "core/tree.h"

// The state is read first: an image that has ended has made its last store.
static bool is_absent(const Team *team, int position, ImageState state) {
  return image_state(team->images[position]) == state && !team_message(team, position);
}

static bool any_absent(const Team *team, ImageState state) {
  for (int position = 0; position < team->size; position++)
    if (is_absent(team, position, state)) return true;
  return false;
}

static __attribute__((noinline)) Status await_member(Team *team, int position,
                                                     const char *statement) {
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

static inline Mailbox *mailbox_of(const Team *team, int position) {
  return &team->seats[position]->mailboxes[team->round & 1];
}

inline __attribute__((always_inline)) bool team_post(Team *team, const void *message, size_t size) {
  profile_operation(0);
  if (team->lost_member) {
    atomic_thread_fence(memory_order_seq_cst);
    return false;
  }
  team->round++;
  Mailbox *mailbox = mailbox_of(team, team->me);
  mailbox->size = team->message_size = size;
  copy_message(mailbox->message, message, size);
  publish(&mailbox->round, team->round);
  if (!is_large(team)) team_wake(team);
  return true;
}

inline __attribute__((always_inline)) void team_require_match(const Team *team, int position,
                                                              const char *statement) {
  if (mailbox_of(team, position)->size != team->message_size)
    fatal("%s does not match what image %d executes", statement, team->images[position] + 1);
}

// Images are started and woken in order, so after waiting for the last, one seldom waits again.
inline __attribute__((always_inline)) Status team_collect(Team *team, const char *statement) {
  Status result = STATUS_OK;
  // Nobody sleeps on a large team's mailboxes until an image has ended, and then all come here.
  if (is_large(team)) {
    atomic_thread_fence(memory_order_seq_cst);
    team_wake(team);
  }
  for (int position = team->size - 1; position >= 0; position--) {
    if (position == team->me) continue;
    bool has_come = soon_reaches(&mailbox_of(team, position)->round, team->round);
    Status status = has_come ? STATUS_OK : await_member(team, position, statement);
    if (status == STATUS_STOPPED_IMAGE) {
      team->lost_member = true;
      return status;
    }
    if (status)
      result = status;
    else
      team_require_match(team, position, statement);
  }
  return result;
}

inline __attribute__((always_inline)) Status team_meet(Team *team, const void *message, size_t size,
                                                       const char *statement) {
  if (!team_post(team, message, size)) return STATUS_STOPPED_IMAGE;
  return is_large(team) && tree_meet(team, statement) ? STATUS_OK : team_collect(team, statement);
}

Status team_sync(Team *team, const char *statement) { return team_meet(team, NULL, 0, statement); }
