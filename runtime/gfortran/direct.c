// Coindexed reads and writes that the bridge keeps from the compiler. It passes the same designator
// without its image selector, and the local address tells which part of which coarray is meant.
#include "bridge.h"
#include "gfortran/abi.h"

static void describe_on(View *view, const Descriptor *local, int kind, int image) {
  describe(view, local, kind);
  view->image = image;
  if (view_count(view) > 0) view->base = part_on(local->base, image);
}

void coracle_load_scalar(void *value, const void *local, size_t size, int index) {
  int image = selected_image(index);
  copy_scalar(value, part_on((char *)local, image), size);
  profile_transfer(image, world.me, size);
}

void coracle_load_array_(const void *values, const void *local, int kind, int index) {
  View to, from;
  describe(&to, values, kind);
  describe_on(&from, local, kind, selected_image(index));
  // The values are a vector; with the section's shape, they need no buffer.
  ptrdiff_t stride = to.dimensions[0].stride;
  for (to.rank = 0; to.rank < from.rank; to.rank++) {
    to.dimensions[to.rank] = (Dimension){from.dimensions[to.rank].extent, stride, NULL};
    stride *= (ptrdiff_t)from.dimensions[to.rank].extent;
  }
  view_assign(&to, &from);
}

static ElementType scalar_type(int type, int kind) {
  return element_type(type, kind, kind == 10 ? sizeof(long double) : (size_t)kind);
}

void coracle_store_scalar(int index, int type, void *local, int kind, const void *value,
                          int value_kind) {
  int image = put.image = selected_image(index);
  char *target = part_on(local, image);
  if (has_failed(image)) return;
  // Kind 10 has ten bytes of value.
  if (LIKELY(kind == value_kind))
    copy_scalar(target, value, (size_t)kind);
  else
    convert_element(target, scalar_type(type, kind), value, scalar_type(type, value_kind));
  profile_transfer(world.me, image, (size_t)kind);
}

void coracle_store_(int index, const void *local, int kind, ptrdiff_t length, const void *value,
                    int value_kind, ptrdiff_t value_length) {
  const Descriptor *target = local, *source = value;
  int image = put.image = selected_image(index);
  if (LIKELY(are_like_scalars(target, source, kind, value_kind) && length < 0 &&
             !any_image_ended())) {
    copy_scalar(part_on(target->base, image), source->base, target->element_size);
    profile_transfer(world.me, image, target->element_size);
    return;
  }
  View to, from;
  describe_on(&to, target, kind, image);
  describe(&from, source, value_kind);
  if (length >= 0) {
    // The descriptors of a constant and of a scalar coarray component lack the type or length.
    to.type = (ElementType){TYPE_CHARACTER, kind, (size_t)(length * kind)};
    from.type = (ElementType){TYPE_CHARACTER, value_kind, (size_t)(value_length * value_kind)};
  }
  put_view(&to, &from);
}

SYNONYMS(coracle_store);

int coracle_reporting(int index, void *stat, int stat_kind) {
  int value;
  report_access(selected_image(index), &value);
  convert_element(stat, (ElementType){TYPE_INTEGER, stat_kind, (size_t)stat_kind}, &value,
                  (ElementType){TYPE_INTEGER, sizeof value, sizeof value});
  return index;
}
