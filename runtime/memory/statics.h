// Static data has the same address in every image. So each image moves its own into shared memory,
// without changing that address, and all images see it a second time at an address of its own: its
// alias. That holds for the executable, and for each shared library that has to do with coarrays.
#ifndef CORACLE_STATICS_H
#define CORACLE_STATICS_H

#include "core/world.h"

#pragma GCC visibility push(hidden)

typedef struct {
  char *start;
  size_t size;
  char *zeros; // the file that was loaded ends here
  char *alias; // of the first image
} Segment;

typedef struct {
  Segment *segments;
  size_t count;
  size_t stride; // from one image's alias to the next
} Statics;

extern Statics statics;

// Finds the segments. With several images it also maps the arena; call it before they start.
void statics_prepare(void);

// In a new image, which has one thread.
void statics_enter_image(void);

// The segment with the executable's variables.
const Segment *executable_data(void);

// NULL if the address is not one of static data.
static inline char *static_on(const void *address, int image) {
  for (const Segment *segment = statics.segments; segment < statics.segments + statics.count;
       segment++) {
    size_t offset = (uintptr_t)address - (uintptr_t)segment->start;
    if (offset < segment->size) return segment->alias + (size_t)image * statics.stride + offset;
  }
  return NULL;
}

#pragma GCC visibility pop
#endif
