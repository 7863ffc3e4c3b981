// From gfortran's array descriptors to views.
#include "compilers/gfortran_descriptors.h"

#include "core/status.h"
#include "core/world.h"

ElementType element_type(int type, int kind, size_t size) {
  static const BaseType bases[] = {[BT_INTEGER] = TYPE_INTEGER,
                                   [BT_LOGICAL] = TYPE_LOGICAL,
                                   [BT_REAL] = TYPE_REAL,
                                   [BT_COMPLEX] = TYPE_COMPLEX,
                                   [BT_CHARACTER] = TYPE_CHARACTER};
  return (ElementType){type >= 0 && type <= BT_CHARACTER ? bases[type] : TYPE_OTHER, kind, size};
}

size_t bounds_extent(Bounds bounds) {
  return bounds.upper < bounds.lower ? 0 : (size_t)(bounds.upper - bounds.lower + 1);
}

size_t triplet_extent(ptrdiff_t first, ptrdiff_t last, ptrdiff_t step) {
  if (step == 0) fatal("a coindexed section has a stride of zero");
  ptrdiff_t extent = (last - first + step) / step;
  return extent > 0 ? (size_t)extent : 0;
}

// The compiler leaves the span zero in some descriptors.
ptrdiff_t element_span(const Descriptor *descriptor) {
  ptrdiff_t size = (ptrdiff_t)descriptor->element_size;
  return descriptor->span > size ? descriptor->span : size;
}

void lay_out_contiguously(Descriptor *array) {
  array->span = (ptrdiff_t)array->element_size;
  array->offset = 0;
  ptrdiff_t stride = 1;
  for (int d = 0; d < array->rank; d++) {
    array->bounds[d].stride = stride;
    array->offset -= stride * array->bounds[d].lower;
    stride *= (ptrdiff_t)bounds_extent(array->bounds[d]);
  }
}

void describe(View *view, const Descriptor *descriptor, int kind) {
  view->base = descriptor->base;
  view->image = world.me;
  // Where a procedure first uses its host's array of characters, only the span has their length.
  bool lacks_length =
      descriptor->type == BT_CHARACTER && descriptor->rank > 0 && descriptor->element_size == 0;
  view->type = element_type(descriptor->type, kind,
                            lacks_length ? (size_t)descriptor->span : descriptor->element_size);
  view->rank = descriptor->rank;
  for (int d = 0; d < view->rank; d++) {
    Bounds bounds = descriptor->bounds[d];
    view->dimensions[d] =
        (Dimension){bounds_extent(bounds), bounds.stride * element_span(descriptor), NULL};
  }
}

Dimension vector_dimension(const void *vector, size_t count, int kind, ptrdiff_t lower,
                           ptrdiff_t stride) {
  ElementType given = {TYPE_INTEGER, kind, (size_t)kind},
              wanted = {TYPE_INTEGER, sizeof lower, sizeof lower};
  ptrdiff_t *offsets = private_allocate(count, sizeof *offsets);
  for (size_t i = 0; i < count; i++) {
    convert_element(&offsets[i], wanted, (const char *)vector + i * given.size, given);
    offsets[i] = (offsets[i] - lower) * stride;
  }
  return (Dimension){count, 0, offsets};
}
