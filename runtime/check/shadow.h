// What is remembered of the accesses to each word of four bytes.
//
// Every image's heap, static data and stack have offsets in one range. For each word, an image
// keeps a mark of its own last reference and of its own last definition, and no other image writes
// those. The owner's marks lie in two planes, at the word's offset. Any other image's, and all
// marks of atomic accesses, lie in a visitor that hangs from the word's block. A word that no
// visitor has marked cannot have a race, so its owner only stores a mark.
#ifndef CORACLE_SHADOW_H
#define CORACLE_SHADOW_H

#include "check/clocks.h"

#pragma GCC visibility push(hidden)

enum { WORD = 4, BLOCK = 128, BLOCK_WORDS = BLOCK / WORD };

// The low bits of a stamp, above one bit for each byte of the word that was accessed.
typedef uint32_t Mark;
enum { ALL_BYTES = (1 << WORD) - 1, STAMP_BITS = 32 - WORD };

// Marks are forgotten when they are between one and two times this many stamps old, long before
// their bits come round again.
enum { OLDEST_MARK = 1 << (STAMP_BITS - 3) };

static inline Mark mark_of(Stamp stamp) { return (Mark)stamp << WORD; }

static inline bool is_later(Mark mark, Stamp stamp) {
  return mark && (int32_t)((mark & ~(Mark)ALL_BYTES) - mark_of(stamp)) > 0;
}

typedef struct {
  uint32_t next;
  uint16_t image; // counted from 1, so that one that is being made is nobody's
  bool is_atomic;
  Mark marks[2][BLOCK_WORDS]; // by whether they are of definitions
} Visitor;

typedef struct {
  _Atomic uint32_t first_visitor; // 0 if there is none
  _Atomic uint32_t visited_words; // a bit for each
} Block;

// Adding an address to `planes`, or its block's number to `blocks`, saves finding its offset.
typedef struct {
  uintptr_t start, size, offset;
  uintptr_t planes[2], blocks;
} Region;

typedef struct {
  Region heap, statics, stack; // of this image
  char *planes[2];
  Block *blocks;
  Visitor *visitors;
} Shadow;

extern Shadow shadow;

typedef struct {
  int owner;
  size_t offset;
  const char *address; // as the owner knows it
} Location;

void shadow_start(void);
void shadow_enter_image(void);

// False if no other image can reach the address.
bool locate_in_shadow(const void *address, Location *location);

// This image's, which is made if need be.
Visitor *visitor_at(size_t block, bool is_atomic);

void forget_old_marks(Stamp stamp);

// Zeroed memory that the images share, and that costs nothing until it is touched. The first is for
// use before they start.
void *map_sparse(size_t size);
void *shared_record(size_t size);

#pragma GCC visibility pop
#endif
