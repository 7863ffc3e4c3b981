#include "core/fold.h"

#include "core/meet.h"
#include "core/tree.h"

#include <stdlib.h>

void fold_begin(Fold *fold, void *value, size_t size, const char *statement) {
  Team *team = current_team;
  *fold = (Fold){
      .left = value, .value = value, .size = size, .statement = statement, .stage = FOLD_OVER};
  if (!team_post(team, value, size)) {
    fold->status = STATUS_STOPPED_IMAGE;
  } else if (is_large(team)) {
    fold->stage = FOLD_UP_TREE;
    fold->position = team->me;
  } else if (!(fold->status = team_collect(team, statement))) {
    fold->stage = FOLD_IN_ORDER;
    copy_message(value, team_message(team, 0), size);
  }
}

// Other members may have finished by the tree, so this one does all of the tree's work by itself.
static void leave_tree(Fold *fold, Team *team) {
  fold->stage = FOLD_OVER;
  if ((fold->status = team_collect(team, fold->statement))) {
    copy_message(fold->value, team_message(team, team->me), fold->size);
    return;
  }
  fold->copies = private_allocate((size_t)team->size, fold->size);
  for (int position = 0; position < team->size; position++)
    copy_message(fold->copies + (size_t)position * fold->size, team_message(team, position),
                 fold->size);
  fold->stage = FOLD_COPIES;
  fold->position = 0;
  fold->place = 1;
}

static bool next_child(Fold *fold, Team *team) {
  fold->position = tree_next_child(team, fold->position);
  if (fold->position < team->size) {
    if ((fold->right = tree_gather(team, fold->position, fold->statement))) return true;
  } else if (tree_release(team, fold->value, fold->size, fold->statement)) {
    fold->stage = FOLD_OVER;
    return false;
  }
  leave_tree(fold, team);
  return false;
}

// Level by level from the leaves, each member goes into its parent.
static bool next_copy(Fold *fold, const Team *team) {
  for (; fold->place < team->size; fold->place *= TREE_RADIX, fold->position = 0) {
    while ((fold->position += fold->place) < team->size) {
      int parent = fold->position - fold->position % (fold->place * TREE_RADIX);
      fold->left = fold->copies + (size_t)parent * fold->size;
      fold->right = fold->copies + (size_t)fold->position * fold->size;
      if (parent != fold->position) return true;
    }
  }
  copy_message(fold->value, fold->copies, fold->size);
  free(fold->copies);
  fold->stage = FOLD_OVER;
  return false;
}

bool fold_next(Fold *fold) {
  Team *team = current_team;
  if (fold->stage == FOLD_IN_ORDER)
    return ++fold->position < team->size && (fold->right = team_message(team, fold->position));
  if (fold->stage == FOLD_UP_TREE && next_child(fold, team)) return true;
  return fold->stage == FOLD_COPIES && next_copy(fold, team);
}
