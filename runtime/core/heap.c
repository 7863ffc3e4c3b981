// Small blocks are recycled through one list for each size. Large ones come first-fit from a list
// of gaps that is kept in address order and merged.
#include "core/heap.h"

#include "core/world.h"

#include <sys/mman.h>
#include <unistd.h>

typedef struct Block {
  _Alignas(CACHE_LINE) size_t size; // with this header
  struct Block *next;
  const struct Block *live; // itself while allocated
  const void *owner;
} Block;

enum { SMALL_LINES = 32, RETURN_TO_SYSTEM = 32 << 20 };

static Block *small[SMALL_LINES + 1], *gaps;
static char *start;

void heap_start(void) {
  start = world.heaps + (size_t)world.me * world.heap_size;
  gaps = (Block *)start;
  gaps->size = world.heap_size;
}

static Block *take_from_gap(size_t size) {
  for (Block **link = &gaps; *link; link = &(*link)->next) {
    Block *gap = *link;
    if (gap->size < size) continue;
    *link = gap->next;
    if (gap->size > size) {
      Block *rest = (Block *)((char *)gap + size);
      *rest = (Block){.size = gap->size - size, .next = gap->next};
      *link = rest;
    }
    return gap;
  }
  return NULL;
}

void *heap_allocate(size_t size, const void *owner) {
  if (size > world.heap_size) return NULL;
  size_t lines = 1 + (size ? (size + CACHE_LINE - 1) / CACHE_LINE : 1);
  Block *block = lines <= SMALL_LINES ? small[lines] : NULL;
  if (block)
    small[lines] = block->next;
  else if (!(block = take_from_gap(lines * CACHE_LINE)))
    return NULL;
  *block = (Block){.size = lines * CACHE_LINE, .live = block, .owner = owner};
  return block + 1;
}

static void merge_with_next(Block *gap) {
  if (gap->next && (char *)gap + gap->size == (char *)gap->next) {
    gap->size += gap->next->size;
    gap->next = gap->next->next;
  }
}

static void release_pages(Block *block) {
  uintptr_t page = (uintptr_t)getpagesize();
  uintptr_t from = ((uintptr_t)(block + 1) + page - 1) / page * page,
            to = ((uintptr_t)block + block->size) / page * page;
  madvise((void *)from, to - from, MADV_REMOVE);
}

void heap_free(void *memory) {
  Block *block = (Block *)memory - 1;
  size_t lines = block->size / CACHE_LINE;
  block->live = NULL;
  if (lines <= SMALL_LINES) {
    block->next = small[lines];
    small[lines] = block;
    return;
  }
  if (block->size >= RETURN_TO_SYSTEM) release_pages(block);
  Block *before = NULL, **link = &gaps;
  for (; *link && *link < block; link = &before->next) before = *link;
  block->next = *link;
  *link = block;
  merge_with_next(block);
  if (before) merge_with_next(before);
}

size_t heap_capacity(const void *memory) {
  return ((const Block *)memory - 1)->size - sizeof(Block);
}

bool heap_is_owned(const void *memory, const void *owner) {
  uintptr_t offset = (uintptr_t)memory - (uintptr_t)start;
  if (offset == 0 || offset >= world.heap_size || offset % CACHE_LINE) return false;
  const Block *block = (const Block *)memory - 1;
  return block->live == block && block->owner == owner;
}
