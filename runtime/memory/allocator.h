// What the runtime asks of its own `malloc`, beside the functions of the C library.
#ifndef CORACLE_ALLOCATOR_H
#define CORACLE_ALLOCATOR_H

#include <stdbool.h>

#pragma GCC visibility push(hidden)

// In a new image, which has one thread: later blocks come from its shared slice.
void allocator_enter_image(void);

// Before `free` takes a watched block it asks the watcher, with no lock held. There is one watcher.
typedef bool Watcher(void *block);
void allocator_watch(void *block, Watcher *may_free);

// Around a `fork`.
void allocator_lock(void);
void allocator_unlock(void);

#pragma GCC visibility pop
#endif
