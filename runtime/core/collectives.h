// Collectives over contiguous data, in the current team. Positions count from 0.
#ifndef CORACLE_COLLECTIVES_H
#define CORACLE_COLLECTIVES_H

#include "core/status.h"

#pragma GCC visibility push(hidden)

enum { EVERY_POSITION = -1 };

typedef struct Operation {
  // left[i] = left[i] op right[i]
  void (*combine)(const struct Operation *operation, void *left, const void *right, size_t count);
  size_t element_size;
  void (*function)(void); // the program's own, for CO_REDUCE
  size_t length;          // of a character element
} Operation;

// Combines in order of position, so every image gets the same bits.
Status collective_reduce(void *data, size_t count, const Operation *operation, int receiver,
                         const char *name);
Status collective_broadcast(void *data, size_t size, int source);

#pragma GCC visibility pop
#endif
