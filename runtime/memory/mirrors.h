// A pointer component may target memory that only its image can see: its stack, or a mapping made
// from C. Another image then works on a copy, a mirror, which it reads with process_vm_readv.
//
// A mirror holds for one segment. At the end of the segment, before the image orders anything, the
// bytes that differ from what was read are written back. In a program without races no other image
// touches those bytes meanwhile, and none changes the bytes that this one uses.
#ifndef CORACLE_MIRRORS_H
#define CORACLE_MIRRORS_H

#include "core/world.h"

#pragma GCC visibility push(hidden)

extern struct Mirror *mirrors;

// The address here of that image's bytes. If it `is_held`, the copy outlasts the segment, until
// mirror_let_go is given an address within it.
char *mirror_of(int image, char *start, size_t size, bool is_held);
void mirror_let_go(const void *address);

bool is_mirrored(const void *address);
void mirrors_write_back(void);

// The address on its own image of what an address in a mirror stands for. Any other is left as it
// is.
const char *mirror_original(const char *address, int *image);

// Call before each operation that other images may take to order this one's accesses.
// It is inlined into each entry point, whose caller it notes.
static inline __attribute__((always_inline, no_instrument_function)) void end_segment(void) {
  check_called_from(__builtin_return_address(0));
  if (!LIKELY(!mirrors)) mirrors_write_back();
}

#pragma GCC visibility pop
#endif
