// The allocated coarrays, found by any address within them. So cobounds follow a coarray through
// MOVE_ALLOC and argument association, and its variable needs to hold nothing more.
#include "lowered/face.h"

#include <stdlib.h>
#include <string.h>

// No address lies within it.
static Coarray none = {.base = (char *)UINTPTR_MAX};

Coarray **coarrays, *recent_coarray = &none;
size_t coarray_count;

// How many begin at or before the address.
static size_t count_up_to(const void *address) {
  size_t low = 0;
  for (size_t high = coarray_count; low < high;) {
    size_t middle = (low + high) / 2;
    if ((const void *)coarrays[middle]->base <= address)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

Coarray *search_coarrays(const void *local) {
  size_t count = count_up_to(local);
  Coarray *coarray = count ? coarrays[count - 1] : &none;
  return (uintptr_t)local - (uintptr_t)coarray->base <= coarray->size ? recent_coarray = coarray
                                                                      : NULL;
}

void register_coarray(Coarray *coarray) {
  size_t position = count_up_to(coarray->base);
  if (!(coarrays = realloc(coarrays, (coarray_count + 1) * sizeof *coarrays)))
    fatal("out of memory");
  memmove(coarrays + position + 1, coarrays + position,
          (coarray_count++ - position) * sizeof *coarrays);
  coarrays[position] = coarray;
}

void forget_coarray(Coarray *coarray) {
  size_t position = count_up_to(coarray->base) - 1;
  memmove(coarrays + position, coarrays + position + 1,
          (--coarray_count - position) * sizeof *coarrays);
  recent_coarray = &none;
  free(coarray->stand_in);
  free(coarray);
}

void refuse_reference(const void *local, int image) {
  if (!local || coarray_holding(local)) fatal("a coarray is not allocated on image %d", image + 1);
  fatal("a coindexed reference to image %d is outside the coarray, or to a copy of it", image + 1);
}

EXTERNAL(int64_t, coracle_cobound, (const void *object, int64_t position)) {
  const Coarray *coarray = coarray_holding(address_of(object));
  if (!LIKELY(coarray)) fatal("a coarray is not allocated, or a subscript is outside it");
  return coarray->cobounds[position - 1];
}

ALSO_FOR_CLASS(coracle_cobound);
