// Assignment to a structure with coarray components, which must stay where the other images know
// them to be. The compiler takes each for an ordinary allocatable component: it frees the old
// memory and allocates new. So meanwhile `free` refuses, and afterwards the value moves back.
#include "lowered/words.h"

#include <malloc.h>
#include <stdlib.h>
#include <string.h>

typedef struct Kept {
  struct Kept *next;
  const char *structure;
  char **word;
  char *base;
  bool was_freed;
  char descriptor[];
} Kept;

// A defined assignment of a component may hold another such assignment, so this is a stack.
static Kept *kept;

// A pointer to the coarray looks alike, and may be the last component.
static size_t room_after(const Words *words) {
  return (words->per_element - (words->done - 1) % words->per_element) * sizeof(void *);
}

EXTERNAL(void, coracle_before_assignment, (const void *object)) {
  Words words = words_of(object);
  for (char **word; (word = next_word(&words));) {
    Coarray *coarray = coarray_at(*word);
    size_t size = coarray ? descriptor_size(coarray->rank) : 0;
    if (!coarray || size > room_after(&words)) continue;
    Kept *one = private_allocate(1, sizeof *one + size);
    *one = (Kept){kept, words.view.base, word, coarray->base, false};
    memcpy(one->descriptor, word, size);
    coarray->freeing = FREE_IS_REFUSED;
    kept = one;
  }
}

void note_refused_free(const Coarray *coarray) {
  for (Kept *one = kept; one; one = one->next) one->was_freed |= one->base == coarray->base;
}

static void move_back(const Kept *one, const Coarray *coarray) {
  char *moved = *one->word;
  if (!moved) fatal("an assignment gives an unallocated value to an allocated coarray component");
  if (malloc_usable_size(moved) < coarray->size)
    fatal("an assignment gives another shape to a coarray component");
  memcpy(coarray->base, moved, coarray->size);
  memcpy(one->word, one->descriptor, descriptor_size(coarray->rank));
  free(moved);
}

EXTERNAL(void, coracle_after_assignment, (const void *object)) {
  for (Kept *one; (one = kept) && one->structure == address_of(object); free(one)) {
    kept = one->next;
    // A defined assignment may have deallocated it.
    Coarray *coarray = coarray_at(one->base);
    if (!coarray) continue;
    coarray->freeing = FREE_SYNCHRONISES;
    // A pointer component now points to the other structure's coarray.
    if (one->was_freed && !coarray_holding(*one->word)) move_back(one, coarray);
  }
}
