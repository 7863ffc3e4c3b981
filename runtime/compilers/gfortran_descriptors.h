// gfortran's array descriptor, which is the same from release 8 on.
#ifndef CORACLE_GFORTRAN_DESCRIPTORS_H
#define CORACLE_GFORTRAN_DESCRIPTORS_H

#include "core/view.h"

#include <string.h>

#pragma GCC visibility push(hidden)

enum { BT_INTEGER = 1, BT_LOGICAL, BT_REAL, BT_COMPLEX, BT_DERIVED, BT_CHARACTER };

typedef struct {
  ptrdiff_t stride, lower, upper;
} Bounds;

typedef struct {
  char *base;
  ptrdiff_t offset;
  size_t element_size;
  int version;
  signed char rank, type;
  short attribute;
  ptrdiff_t span;
  Bounds bounds[MAX_RANK]; // only `rank` of them exist
} Descriptor;

static inline void copy_descriptor(Descriptor *to, const Descriptor *from) {
  memcpy(to, from, offsetof(Descriptor, bounds));
  for (int d = 0; d < from->rank; d++) to->bounds[d] = from->bounds[d];
}

// Sets the strides, the offset and the span from the bounds.
void lay_out_contiguously(Descriptor *array);
ElementType element_type(int type, int kind, size_t size);
size_t bounds_extent(Bounds bounds);
size_t triplet_extent(ptrdiff_t first, ptrdiff_t last, ptrdiff_t step);
ptrdiff_t element_span(const Descriptor *descriptor);
void describe(View *view, const Descriptor *descriptor, int kind);
Dimension vector_dimension(const void *vector, size_t count, int kind, ptrdiff_t lower,
                           ptrdiff_t stride);

#pragma GCC visibility pop
#endif
