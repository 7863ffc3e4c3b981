// Collectives over contiguous data, in the current team. Positions count from 0.
#ifndef CORACLE_COLLECTIVES_H
#define CORACLE_COLLECTIVES_H

#include "core/status.h"

#include <stdbool.h>

#pragma GCC visibility push(hidden)

enum { EVERY_POSITION = -1 };

typedef struct Operation {
  // left[i] = left[i] op right[i]
  void (*combine)(const struct Operation *operation, void *left, const void *right, size_t count);
  size_t element_size;
  void (*function)(void); // the program's own, for CO_REDUCE
  size_t length;          // of a character element
} Operation;

// Combines in order of position, and every image gets the same bits.
Status collective_reduce(void *data, size_t count, const Operation *operation, int receiver,
                         const char *name);

// Unless the caller `needs_status`, an image that ends without taking part may be noticed only by a
// later operation, or by collective_check_relays once all images have ended.
Status collective_broadcast(void *data, size_t size, int source, bool needs_status);
Status collective_relay(void *data, size_t size, int source);
void collective_check_relays(void);

#pragma GCC visibility pop
#endif
