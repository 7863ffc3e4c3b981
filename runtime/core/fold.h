// A reduction of values that fit a mailbox, in the current team. The caller combines them, since
// only the program can call the operation of CO_REDUCE:
//
//   fold_begin(&fold, ...); while (fold_next(&fold)) *fold.left = *fold.left op *fold.right;
//
// Every member groups the values in the same way, and so gets the same bits.
#ifndef CORACLE_FOLD_H
#define CORACLE_FOLD_H

#include "core/teams.h"

#pragma GCC visibility push(hidden)

typedef struct {
  char *left;
  const char *right;
  Status status;
  char *value; // this image's at first, and in the end the team's unless there is a status
  size_t size;
  const char *statement;
  enum { FOLD_IN_ORDER, FOLD_UP_TREE, FOLD_COPIES, FOLD_OVER } stage;
  int position, place;
  char *copies;
} Fold;

void fold_begin(Fold *fold, void *value, size_t size, const char *statement);
bool fold_next(Fold *fold);

#pragma GCC visibility pop
#endif
