// Coarray components may be private, so lowered source cannot always name them. The runtime finds
// them instead: a word of the structure that holds the address of a coarray begins its descriptor.
#ifndef CORACLE_WORDS_H
#define CORACLE_WORDS_H

#include "lowered/face.h"

// Goes through the words of a CLASS(*) object.
typedef struct {
  View view;
  size_t done, per_element, count;
} Words;

HELPER Words words_of(const void *object) {
  Words words = {0};
  describe_object(&words.view, object, true, 0);
  words.per_element = words.view.type.size / sizeof(void *);
  words.count = words.per_element * view_count(&words.view);
  return words;
}

// NULL after the last.
HELPER char **next_word(Words *words) {
  if (words->done == words->count) return NULL;
  size_t position = words->done++;
  return (char **)view_element(&words->view, position / words->per_element) +
         position % words->per_element;
}

// The coarray that begins exactly there, or NULL.
HELPER Coarray *coarray_at(const char *address) {
  Coarray *coarray = is_in_own_slice(address) ? coarray_holding(address) : NULL;
  return coarray && coarray->base == address ? coarray : NULL;
}

#endif
