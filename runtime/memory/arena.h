// The address space that `malloc` hands out.
//
// Each image has one slice of a file in memory, mapped at the same address in every image. So a
// pointer that `malloc` returned means the same everywhere, and its target outlives the image.
// Until the images start, and in a program of one image, the slice is private memory instead.
//
// Under `ulimit -v` there is no room for whole slices. An image then maps its own as it grows, and
// stores how far that is with release order; another maps what it needs just before it looks there.
#ifndef CORACLE_ARENA_H
#define CORACLE_ARENA_H

#include "core/world.h"

#pragma GCC visibility push(hidden)

typedef struct {
  char *start, *mapped_end; // of this image's slice
  size_t size;
  char *slices; // of all images; NULL until they are shared
  size_t slices_size;
  bool is_mapped_on_demand;
} Arena;

extern Arena arena;

// Chooses the private slice.
void arena_open(void);

// Before the images start. Gives a zeroed, shared region of `extra` bytes too.
char *arena_share(size_t extra);

// In a new image: from now on, its slice is the shared one.
void arena_enter(void);

// Makes this image's slice usable up to there, for a block of that size. False if there is no room.
bool arena_extend(char *end, size_t size);

// Gives whole pages back to the system. They read as zeros afterwards.
void arena_release(char *start, char *end);

// Maps part of the extra region a second time, in place of what is at `address`.
void arena_map_extra(char *address, char *extra, size_t size);

// Makes part of another image's slice readable here, or all that it has allocated.
void arena_attach(const void *address, size_t size);
void arena_attach_image(int image);

// Finds the next run of pages that may hold something but zeros, from `*start` and before `end`.
// These are addresses in the shared slices or the extra region, or else all pages count.
bool arena_next_data(char **start, char **run_end, char *end);

// In the child of a `fork`: its slice, which has been copied up to there, is private from now on.
void arena_leave(char *copied_end);

// Whether an address belongs to a block of `malloc`, on whichever image or from before they
// started.
bool arena_holds(const void *address);

static inline bool is_in_own_slice(const void *address) {
  return (uintptr_t)address - (uintptr_t)arena.start < arena.size;
}

static inline bool is_in_shared_slice(const void *address) {
  return (uintptr_t)address - (uintptr_t)arena.slices < arena.slices_size;
}

uintptr_t page_size(void);
static inline char *page_below(const void *address) {
  return (char *)((uintptr_t)address & -page_size());
}
static inline char *page_above(const void *address) {
  return page_below((const char *)address + page_size() - 1);
}

#pragma GCC visibility pop
#endif
