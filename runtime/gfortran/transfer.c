// Coindexed reads and writes that the compiler describes by an offset and a descriptor.
#include "gfortran/abi.h"

typedef struct {
  size_t count; // 0 for a triplet
  union {
    struct {
      const void *values;
      int kind;
    } vector;
    struct {
      ptrdiff_t first, last, step;
    } triplet;
  };
} Subscript;

static void apply_subscripts(View *view, const Descriptor *descriptor,
                             const Subscript *subscripts) {
  for (int d = 0; d < view->rank; d++) {
    const Subscript *subscript = &subscripts[d];
    ptrdiff_t lower = descriptor->bounds[d].lower, stride = view->dimensions[d].stride;
    if (subscript->count) {
      view->dimensions[d] = vector_dimension(subscript->vector.values, subscript->count,
                                             subscript->vector.kind, lower, stride);
    } else {
      ptrdiff_t first = subscript->triplet.first, step = subscript->triplet.step;
      view->base += (first - lower) * stride;
      view->dimensions[d] =
          (Dimension){triplet_extent(first, subscript->triplet.last, step), step * stride, NULL};
    }
  }
}

static char *locate(const Coarray *coarray, size_t offset, int image,
                    const Descriptor *descriptor) {
  char *base = coarray_on(coarray, image);
  if (LIKELY(offset < coarray->size)) return base + offset;
  // For a scalar complex coarray the compiler takes the offset of a temporary copy.
  if (descriptor->rank == 0 && descriptor->type == BT_COMPLEX &&
      descriptor->element_size == coarray->size)
    return base;
  if (descriptor->rank == 0 && descriptor->element_size > 0)
    fatal("a coindexed reference to image %d is outside the coarray", image + 1);
  return base + offset;
}

static void describe_remote(View *view, char *address, int image, const Descriptor *descriptor,
                            const Subscript *subscripts, int kind) {
  describe(view, descriptor, kind);
  view->base = address;
  view->image = image;
  if (subscripts) apply_subscripts(view, descriptor, subscripts);
}

// An empty vector subscript looks like an undefined triplet, so the other side must tell.
static bool is_empty(const Descriptor *descriptor) {
  for (int d = 0; d < descriptor->rank; d++)
    if (bounds_extent(descriptor->bounds[d]) == 0) return true;
  return false;
}

void put_view(View *to, View *from) {
  if (!has_failed(to->image)) view_assign(to, from);
  view_release(to);
  view_release(from);
}

void _gfortran_caf_send(Coarray *coarray, size_t offset, int index, Descriptor *target,
                        Subscript *subscripts, Descriptor *source, int target_kind, int source_kind,
                        bool may_overlap, int *stat) {
  (void)may_overlap;
  int image = selected_image(index);
  char *address = locate(coarray, offset, image, target);
  if (LIKELY(are_like_scalars(target, source, target_kind, source_kind) && !any_image_ended())) {
    copy_scalar(address, source->base, target->element_size);
    profile_transfer(world.me, image, target->element_size);
  } else if (!is_empty(source)) {
    View to, from;
    describe_remote(&to, address, image, target, subscripts, target_kind);
    describe(&from, source, source_kind);
    put_view(&to, &from);
  }
  report_access(image, stat);
}

void _gfortran_caf_get(Coarray *coarray, size_t offset, int index, Descriptor *source,
                       Subscript *subscripts, Descriptor *target, int source_kind, int target_kind,
                       bool may_overlap, int *stat) {
  (void)may_overlap;
  int image = selected_image(index);
  char *address = locate(coarray, offset, image, source);
  if (LIKELY(are_like_scalars(target, source, target_kind, source_kind))) {
    copy_scalar(target->base, address, target->element_size);
    profile_transfer(image, world.me, target->element_size);
  } else if (!is_empty(target)) {
    View to, from;
    describe(&to, target, target_kind);
    describe_remote(&from, address, image, source, subscripts, source_kind);
    restore_length(&to, from.type.size);
    view_assign(&to, &from);
    view_release(&from);
  }
  report_access(image, stat);
}

void _gfortran_caf_sendget(Coarray *target_coarray, size_t target_offset, int target_index,
                           Descriptor *target, Subscript *target_subscripts,
                           Coarray *source_coarray, size_t source_offset, int source_index,
                           Descriptor *source, Subscript *source_subscripts, int target_kind,
                           int source_kind) {
  int target_image = selected_image(target_index), source_image = selected_image(source_index);
  View to, from;
  describe_remote(&to, locate(target_coarray, target_offset, target_image, target), target_image,
                  target, target_subscripts, target_kind);
  describe_remote(&from, locate(source_coarray, source_offset, source_image, source), source_image,
                  source, source_subscripts, source_kind);
  put_view(&to, &from);
}
