// Segment order (Fortran 2018, 11.6.2), as vector clocks.
//
// An image numbers what it does: each place in the code gets a new stamp the first time that it is
// reached in a segment. A clock holds, for each image, the last of its stamps that is known to come
// before. So one number says both when an access was made, and where.
#ifndef CORACLE_CLOCKS_H
#define CORACLE_CLOCKS_H

#include "core/check.h"
#include "core/world.h"

#pragma GCC visibility push(hidden)

typedef uint64_t Stamp;

// A clock has an entry for each image. Other images read it, and may do so while it grows.
typedef _Atomic Stamp Clock;

typedef struct {
  Clock *clock;           // its own entry is the last stamp of the segments that have ended
  Clock *signalled;       // by atoms; it counts from the next image control statement
  const void *caller;     // of the runtime
  const void *collective; // the last that was called in this segment, if any
} Now;

extern Now now;

static inline size_t clock_size(void) { return (size_t)world.count * sizeof(Clock); }
static inline Stamp entry_of(const Clock *clock, int image) {
  return atomic_load_explicit(&clock[image], memory_order_relaxed);
}

void clocks_start(void);
void clocks_enter_image(void);

Stamp new_stamp(const void *place);

// Where an image was at a stamp of which only the `bits` lowest are given. NULL if that is too long
// ago.
const void *place_of_stamp(int image, Stamp stamp, int bits);

void clock_copy(Clock *to, const Clock *from);

// Only one image may change `to` at a time, unless it `is_contended`.
void clock_join(Clock *to, const Clock *from, bool is_contended);

#pragma GCC visibility pop
#endif
