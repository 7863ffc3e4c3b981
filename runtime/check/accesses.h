// Marks each access, and compares it with the other images' marks.
#ifndef CORACLE_ACCESSES_H
#define CORACLE_ACCESSES_H

#include "check/shadow.h"

#pragma GCC visibility push(hidden)

typedef struct {
  int image;
  const void *place; // a return address; NULL if it is no longer known
  bool defines, is_atomic;
} Access;

void note_access(const void *address, size_t size, Access access);

static inline void note_bytes(const void *address, size_t size, bool defines, const void *place) {
  note_access(address, size, (Access){world.me, place, defines, false});
}

void note_elements(const View *view, bool defines, const void *place);

// When a segment has ended, for each place that has a stamp of it, or for all.
void forget_site(const void *place);
void forget_sites(void);

extern bool is_in_collective;

#pragma GCC visibility pop
#endif
