// What the bridge tells the runtime about a coindexed reference. It adds terms to the first
// cosubscript, so they arrive as fields of the image index.
#ifndef CORACLE_NOTES_H
#define CORACLE_NOTES_H

#include "gfortran/abi.h"

#pragma GCC visibility push(hidden)

// What the bridge knows of the way to the data; coracle_bridge.f90 has the same values.
typedef enum {
  ROUTE_UNKNOWN,
  ROUTE_DIRECT,  // all of it is in the shared mapping
  ROUTE_ADDRESS, // a scalar, and only the scalar itself may be private
  ROUTE_PROBE,   // likewise, and the program only asks whether it is
  ROUTE_BOUNDS,  // the program only asks for the bounds of this array
} Route;

enum {
  ROUTED = -(1 << 30),
  ROUTE_SHIFT = 13,
  ROUTES = 8,
  NOTE_SHIFT = 16,
  NOTES = 64,
  IN_ARRAY = 1 << 22
};

// What does not fit in the image index.
typedef struct {
  int team_offset;
  Descriptor dummy; // the local part of a coarray dummy argument, or with a NULL base
} Note;

// An image index, taken apart.
typedef struct {
  int index;
  Route route;
  bool in_array;
  const Descriptor *dummy; // NULL unless the reference is to a dummy argument
} Fields;

extern Note notes[NOTES];

static inline Fields fields_of(int index) {
  if (index >= ROUTED / 2) return (Fields){.index = index};
  unsigned bits = (unsigned)index - (unsigned)ROUTED;
  const Note *note = &notes[(bits >> NOTE_SHIFT) % NOTES];
  return (Fields){(int)(bits % (1 << ROUTE_SHIFT)) + note->team_offset,
                  (bits >> ROUTE_SHIFT) % ROUTES, bits & IN_ARRAY,
                  note->dummy.base ? &note->dummy : NULL};
}

#pragma GCC visibility pop
#endif
