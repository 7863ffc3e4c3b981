// The chunks that this image's slice is cut into. One lock guards them, and the functions here need
// it held. Only this image reads or writes their headers, so its death harms no other.
//
// Chunks lie end to end, and no two free ones are neighbours. A free chunk is in the list of its
// size class, and its successor's `free_before` gives its size. The last chunk is free and reaches
// the end of the slice.
#ifndef CORACLE_CHUNKS_H
#define CORACLE_CHUNKS_H

#include <stdbool.h>
#include <stddef.h>

#pragma GCC visibility push(hidden)

typedef struct Chunk {
  size_t free_before;
  size_t size; // with the header, and the flags in its low bits
  // The rest lies in the block, and so holds only while the program does not have it.
  struct Chunk *next, *previous;
  // The smallest chunks have no room for these, and count as touched throughout.
  char *zeros;    // from here to its end the chunk is untouched
  size_t touched; // at most so many of its bytes take memory
} Chunk;

enum { HEADER = 16, SMALLEST_CHUNK = 32, IN_USE = 1, WATCHED = 2, FLAGS = 15 };

// Classes are 16 bytes apart up to 1 KiB, and then eight to each doubling.
enum { EVEN_CLASSES = 64, EVEN_BITS = 10, STEP_BITS = 3, CLASSES = 512 };

static inline size_t size_of(const Chunk *chunk) { return chunk->size & ~(size_t)FLAGS; }
static inline void *block_of(Chunk *chunk) { return (char *)chunk + HEADER; }
static inline Chunk *chunk_of(const void *block) { return (Chunk *)((char *)block - HEADER); }

// The last class whose size is no greater.
static inline size_t class_below(size_t size) {
  if (size < 1 << EVEN_BITS) return size / HEADER;
  size_t bits = 63 - (size_t)__builtin_clzl(size);
  return EVEN_CLASSES + ((bits - EVEN_BITS - 1) << STEP_BITS) + (size >> (bits - STEP_BITS));
}

// The first class whose size is no less.
static inline size_t class_above(size_t size) { return class_below(size - 1) + 1; }

static inline size_t class_size(size_t class) {
  if (class < EVEN_CLASSES) return class * HEADER;
  size_t steps = class - EVEN_CLASSES, per_doubling = 1 << STEP_BITS;
  return (per_doubling + steps % per_doubling) << (EVEN_BITS - STEP_BITS + steps / per_doubling);
}

// Forgets every chunk; the next is cut from the arena's present slice.
void chunks_reset(void);

// A chunk of at least `size`, and of up to `most` times that if it comes at no cost; NULL if there
// is no room. `zeros` is set to where its untouched part begins.
Chunk *chunk_take(size_t size, size_t most, char **zeros);

// Cuts a chunk that is in use after `size` bytes, and returns the second part, also in use.
Chunk *chunk_split(Chunk *chunk, size_t size);

// Grows a chunk in place, if what follows is free.
bool chunk_grow(Chunk *chunk, size_t size);

void chunk_give(Chunk *chunk);

// Nothing from here to the end of the slice has been touched.
char *chunks_end(void);

#pragma GCC visibility pop
#endif
