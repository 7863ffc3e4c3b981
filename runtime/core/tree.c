// A member's parent is its position with the lowest digit that is not zero cleared, in base
// TREE_RADIX. So the members below each one follow it without a gap, and values combine in order.
//
// A member stores the round in `gathered` once all below it have come, and in `released` once its
// parent has done that. It writes `gathered` again only after it has been released, and `released`
// only after its children have gathered again, so neither needs a second mailbox.
//
// A member that dies would cut the tree. But every member has filled its mailbox as in a small
// team, so all turn to those when an image has ended, and come to the same answer there.
#include "core/tree.h"

#include "core/meet.h"

// The value of the lowest digit that is not zero.
static int lowest_place(int number) {
  int place = 1;
  while (number % (place * TREE_RADIX) == 0) place *= TREE_RADIX;
  return place;
}

static int parent_of(int position) {
  return position - position % (lowest_place(position) * TREE_RADIX);
}

int tree_next_child(const Team *team, int previous) {
  int child = previous + (previous == team->me ? 1 : lowest_place(previous - team->me));
  return child < team->size && parent_of(child) == team->me ? child : team->size;
}

static const void *await(Team *team, int position, const Mailbox *mailbox, const char *statement) {
  Wait wait = {.watched = mailbox, .statement = statement, .image = team->images[position]};
  bool has_come;
  while (!(has_come = atomic_load(&mailbox->round) == team->round) && !any_image_ended())
    wait_more(&wait);
  wait_done(&wait);
  return has_come ? mailbox->message : NULL;
}

static void fill(Team *team, Mailbox *mailbox, const void *value, size_t size) {
  copy_message(mailbox->message, value, size);
  mailbox->size = team->message_size;
  publish(&mailbox->round, team->round);
}

const void *tree_gather(Team *team, int child, const char *statement) {
  const Mailbox *mailbox = &team->seats[child]->gathered;
  const void *value = await(team, child, mailbox, statement);
  if (value && mailbox->size != team->message_size) team_require_match(team, child, statement);
  return value;
}

bool tree_release(Team *team, void *value, size_t size, const char *statement) {
  Seat *seat = team->seats[team->me];
  if (any_image_ended()) return false;
  if (team->me > 0) {
    int parent = parent_of(team->me);
    fill(team, &seat->gathered, value, size);
    wake(team->images[parent], &seat->gathered);
    const void *result = await(team, parent, &team->seats[parent]->released, statement);
    if (!result) return false;
    copy_message(value, result, size);
  }
  fill(team, &seat->released, value, size);
  for (int child = team->me; (child = tree_next_child(team, child)) < team->size;)
    wake(team->images[child], &seat->released);
  return true;
}

bool tree_meet(Team *team, const char *statement) {
  for (int child = team->me; (child = tree_next_child(team, child)) < team->size;)
    if (!tree_gather(team, child, statement)) return false;
  return tree_release(team, NULL, 0, statement);
}
