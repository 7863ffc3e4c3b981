// Each image allocates from its own part of the shared mapping, so the allocator needs no lock.
#ifndef CORACLE_HEAP_H
#define CORACLE_HEAP_H

#include <stdbool.h>
#include <stddef.h>

#pragma GCC visibility push(hidden)

void heap_start(void);

// Aligned to a cache line; NULL if there is no room. `owner` is any address by which to know the
// block again.
void *heap_allocate(size_t size, const void *owner);
void heap_free(void *memory);
size_t heap_capacity(const void *memory);

// Whether this is a live block of this image with that owner. Any value of `memory` may be asked
// about.
bool heap_is_owned(const void *memory, const void *owner);

#pragma GCC visibility pop
#endif
