#include "memory/chunks.h"

#include "core/wait.h"
#include "memory/arena.h"

#include <string.h>

// A free stretch this long goes back to the system. A program that keeps asking for it again may
// keep more, since a shared page is dear to fault in.
enum { LEAST_KEPT = 32 << 20, MOST_KEPT = 256 << 20, SOON_SECONDS = 10 };

static Chunk *lists[CLASSES], *last;
static uint64_t occupied[CLASSES / 64];
static size_t kept = LEAST_KEPT;

static Chunk *at(Chunk *chunk, size_t offset) { return (Chunk *)((char *)chunk + offset); }
static char *end_of(Chunk *chunk) { return (char *)chunk + size_of(chunk); }
static char *zeros_of(Chunk *chunk) {
  return chunk->size < sizeof *chunk ? end_of(chunk) : chunk->zeros;
}

static size_t touched_of(Chunk *chunk) {
  return chunk->size < sizeof *chunk ? chunk->size : chunk->touched;
}

static void enlist(Chunk *chunk, size_t size, char *zeros, size_t touched) {
  size_t class = class_below(size);
  chunk->size = size;
  if (size >= sizeof *chunk) {
    chunk->zeros = zeros > (char *)(chunk + 1) ? zeros : (char *)(chunk + 1);
    size_t most = (size_t)(chunk->zeros - (char *)chunk);
    chunk->touched = touched < most ? touched : most;
  }
  // The last chunk is in no list, so that it is used only when nothing else fits.
  if (end_of(chunk) == arena.start + arena.size) {
    last = chunk;
    return;
  }
  at(chunk, size)->free_before = size;
  chunk->previous = NULL;
  if ((chunk->next = lists[class])) chunk->next->previous = chunk;
  lists[class] = chunk;
  occupied[class / 64] |= UINT64_C(1) << class % 64;
}

static void delist(Chunk *chunk) {
  if (chunk == last) return;
  size_t class = class_below(chunk->size);
  *(chunk->previous ? &chunk->previous->next : &lists[class]) = chunk->next;
  if (chunk->next) chunk->next->previous = chunk->previous;
  if (!lists[class]) occupied[class / 64] &= ~(UINT64_C(1) << class % 64);
}

void chunks_reset(void) {
  memset(lists, 0, sizeof lists);
  memset(occupied, 0, sizeof occupied);
  last = NULL;
}

static Chunk *find(size_t size) {
  Chunk *alike = lists[class_below(size)];
  if (alike && alike->size >= size) return alike;
  for (size_t class = class_above(size); class < CLASSES; class = (class | 63) + 1) {
    uint64_t larger = occupied[class / 64] >> class % 64;
    if (larger) return lists[class + (size_t)__builtin_ctzl(larger)];
  }
  if (!arena.start) arena_open();
  if (!last && arena_extend(arena.start + sizeof *last, 0))
    enlist((Chunk *)arena.start, arena.size, NULL, 0);
  return last;
}

// Takes the first `size` bytes of a free chunk, or all of it; returns how many, or 0.
static size_t claim(Chunk *chunk, size_t size) {
  size_t whole = chunk->size;
  bool fits = chunk == last ? size + sizeof *chunk <= whole &&
                                  arena_extend((char *)(at(chunk, size) + 1), size)
                            : size <= whole;
  if (!fits) return 0;
  char *zeros = zeros_of(chunk);
  delist(chunk);
  if (whole - size < SMALLEST_CHUNK)
    size = whole;
  else
    enlist(at(chunk, size), whole - size, zeros, touched_of(chunk));
  at(chunk, size)->free_before = 0;
  return size;
}

Chunk *chunk_take(size_t size, size_t most, char **zeros) {
  Chunk *chunk = find(size);
  if (!chunk) return NULL;
  *zeros = zeros_of(chunk);
  if (most > 1 && chunk->size >= size)
    size *= chunk->size / size < most ? chunk->size / size : most;
  if (!(size = claim(chunk, size))) return NULL;
  chunk->size = size | IN_USE;
  return chunk;
}

Chunk *chunk_split(Chunk *chunk, size_t size) {
  Chunk *rest = at(chunk, size);
  rest->free_before = 0;
  rest->size = (size_of(chunk) - size) | IN_USE;
  chunk->size = size | IN_USE;
  return rest;
}

bool chunk_grow(Chunk *chunk, size_t size) {
  Chunk *next = (Chunk *)end_of(chunk);
  size_t more = size - size_of(chunk);
  if (next->size & IN_USE) return false;
  chunk->size += more = claim(next, more < SMALLEST_CHUNK ? SMALLEST_CHUNK : more);
  return more > 0;
}

// Returns where the zeros now begin.
static char *return_to_system(Chunk *chunk, char *zeros, size_t size) {
  static int64_t last_time;
  int64_t now = nanoseconds();
  if (last_time && now - last_time < SOON_SECONDS * INT64_C(1000000000) && size <= MOST_KEPT)
    kept = 2 * size < MOST_KEPT ? 2 * size : MOST_KEPT;
  last_time = now;
  char *start = page_above(chunk + 1), *end = page_below(zeros);
  arena_release(start, end);
  memset(end, 0, (size_t)(zeros - end));
  return start;
}

void chunk_give(Chunk *chunk) {
  Chunk *next = (Chunk *)end_of(chunk);
  size_t size = size_of(chunk), touched = size;
  char *zeros = (char *)next;
  if (!(next->size & IN_USE)) {
    delist(next);
    size += next->size;
    touched += touched_of(next);
    zeros = zeros_of(next);
  }
  if (chunk->free_before) {
    chunk = (Chunk *)((char *)chunk - chunk->free_before);
    delist(chunk);
    size += chunk->size;
    touched += touched_of(chunk);
  }
  if (touched > kept) {
    zeros = return_to_system(chunk, zeros, touched);
    touched = 0;
  }
  enlist(chunk, size, zeros, touched);
}

char *chunks_end(void) { return last ? last->zeros : arena.start; }
