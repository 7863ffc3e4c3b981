#include "core/view.h"

#include "core/status.h"
#include "core/world.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/uio.h>

size_t view_count(const View *view) {
  size_t count = 1;
  for (int d = 0; d < view->rank; d++) count *= view->dimensions[d].extent;
  return count;
}

bool view_is_contiguous(const View *view) {
  size_t stride = view->type.size;
  for (int d = 0; d < view->rank; d++) {
    const Dimension *dimension = &view->dimensions[d];
    if (dimension->offsets || (dimension->extent > 1 && dimension->stride != (ptrdiff_t)stride))
      return false;
    stride *= dimension->extent;
  }
  return true;
}

void view_release(View *view) {
  for (int d = 0; d < view->rank; d++) free(view->dimensions[d].offsets);
}

void *view_pack(const View *view) {
  if (view_is_contiguous(view) || view_count(view) == 0) return view->base;
  void *buffer = private_allocate(view_count(view), view->type.size);
  view_gather(buffer, view);
  return buffer;
}

void view_unpack(const View *view, void *buffer) {
  if (buffer == view->base) return;
  view_scatter(view, buffer);
  free(buffer);
}

char *view_element(const View *view, size_t position) {
  char *element = view->base;
  for (int d = 0; d < view->rank; position /= view->dimensions[d++].extent)
    element += (ptrdiff_t)(position % view->dimensions[d].extent) * view->dimensions[d].stride;
  return element;
}

static bool is_reachable(const void *address, int image) {
  return world.is_all_mapped || image == world.me || is_shared(address);
}

void copy_private(char *local, char *remote, size_t size, int image, bool writing) {
  while (size > 0) {
    struct iovec here = {local, size}, there = {remote, size};
    ssize_t done = (writing ? process_vm_writev : process_vm_readv)(world.images[image].pid, &here,
                                                                    1, &there, 1, 0);
    if (done < 0 && (errno == ESRCH || image_state(image) == IMAGE_FAILED)) {
      if (!writing) memset(local, 0, size);
      return;
    }
    if (done <= 0)
      fatal("cannot reach the target of a component on image %d: %s", image + 1, strerror(errno));
    local += done;
    remote += done;
    size -= (size_t)done;
  }
}

void image_read(void *buffer, const void *address, size_t size, int image) {
  if (is_reachable(address, image))
    memcpy(buffer, address, size);
  else
    copy_private(buffer, (char *)address, size, image, false);
}

static inline void copy_each(char *to, ptrdiff_t to_step, const char *from, ptrdiff_t from_step,
                             size_t n, size_t size) {
#pragma GCC unroll 4
  for (; n > 0; n--, to += to_step, from += from_step) memcpy(to, from, size);
}

// The common sizes get loops of their own, in which memcpy becomes one instruction.
static void copy_row(char *to, ptrdiff_t to_step, const char *from, ptrdiff_t from_step, size_t n,
                     size_t size) {
  if (to_step == (ptrdiff_t)size && from_step == to_step)
    memcpy(to, from, n * size);
  else if (size == 4)
    copy_each(to, to_step, from, from_step, n, 4);
  else if (size == 8)
    copy_each(to, to_step, from, from_step, n, 8);
  else if (size == 16)
    copy_each(to, to_step, from, from_step, n, 16);
  else
    copy_each(to, to_step, from, from_step, n, size);
}

static ptrdiff_t offset_of(const Dimension *dimension, size_t i) {
  return dimension->offsets ? dimension->offsets[i] : (ptrdiff_t)i * dimension->stride;
}

// Both views have this shape in their first `rank` dimensions. At most one is out of reach.
static void copy_block(const View *to, char *target, const View *from, char *source, int rank) {
  size_t size = to->type.size;
  if (rank == 0) {
    if (is_reachable(target, to->image))
      image_read(target, source, size, from->image);
    else
      copy_private(source, target, size, to->image, true);
    return;
  }
  const Dimension *into = &to->dimensions[rank - 1], *out_of = &from->dimensions[rank - 1];
  if (rank == 1 && !into->offsets && !out_of->offsets) {
    bool writable = is_reachable(target, to->image), readable = is_reachable(source, from->image);
    if (writable && readable) {
      copy_row(target, into->stride, source, out_of->stride, into->extent, size);
      return;
    }
    if (into->stride == (ptrdiff_t)size && out_of->stride == into->stride) {
      copy_private(readable ? source : target, readable ? target : source, into->extent * size,
                   readable ? to->image : from->image, readable);
      return;
    }
  }
  for (size_t i = 0; i < into->extent; i++)
    copy_block(to, target + offset_of(into, i), from, source + offset_of(out_of, i), rank - 1);
}

// A local view with the shape of `model`, whose elements are `step` bytes apart.
static void lay_out(View *view, const View *model, const void *buffer, size_t step) {
  view->base = (char *)buffer;
  view->image = world.me;
  view->type = model->type;
  view->rank = model->rank;
  for (int d = 0; d < model->rank; d++) {
    view->dimensions[d] = (Dimension){model->dimensions[d].extent, (ptrdiff_t)step, NULL};
    step *= model->dimensions[d].extent;
  }
}

void view_gather(void *buffer, const View *view) {
  View packed;
  lay_out(&packed, view, buffer, view->type.size);
  copy_block(&packed, packed.base, view, view->base, view->rank);
}

static void scatter_with_step(const View *view, const void *buffer, size_t step) {
  View packed;
  lay_out(&packed, view, buffer, step);
  copy_block(view, view->base, &packed, packed.base, view->rank);
}

void view_scatter(const View *view, const void *buffer) {
  scatter_with_step(view, buffer, view->type.size);
}

Range view_range(const View *view) {
  Range range = {(uintptr_t)view->base, (uintptr_t)view->base + view->type.size};
  for (int d = 0; d < view->rank; d++) {
    const Dimension *dimension = &view->dimensions[d];
    if (dimension->offsets) return (Range){0, UINTPTR_MAX};
    ptrdiff_t reach = offset_of(dimension, dimension->extent - 1);
    *(reach < 0 ? &range.low : &range.high) += (uintptr_t)reach;
  }
  return range;
}

static bool can_copy_directly(const View *to, const View *from) {
  if (to->rank != from->rank ||
      !(is_reachable(to->base, to->image) || is_reachable(from->base, from->image)))
    return false;
  for (int d = 0; d < to->rank; d++)
    if (to->dimensions[d].extent != from->dimensions[d].extent) return false;
  Range written = view_range(to), read = view_range(from);
  return written.high <= read.low || read.high <= written.low;
}

static bool same_type(ElementType a, ElementType b) {
  return a.base == TYPE_OTHER || b.base == TYPE_OTHER ||
         (a.base == b.base && a.kind == b.kind && a.size == b.size);
}

static void assign_through_buffer(const View *to, const View *from) {
  size_t count = view_count(from);
  char *values = private_allocate(count, from->type.size);
  view_gather(values, from);
  if (!same_type(to->type, from->type) || to->type.size != from->type.size) {
    char *converted = private_allocate(count, to->type.size);
    for (size_t i = 0; i < count; i++)
      convert_element(converted + i * to->type.size, to->type, values + i * from->type.size,
                      from->type);
    free(values);
    values = converted;
  }
  scatter_with_step(to, values, from->rank == 0 ? 0 : to->type.size);
  free(values);
}

static void copy_contiguous(char *to, const char *from, size_t size, bool is_put) {
  enum { PIECE = 64 << 10, BEYOND_CACHE = 4 << 20 };
  // The first write to a page of another image is a page fault, but a read maps a whole piece.
  for (size_t offset = 0; size >= PIECE && offset < size && is_put; offset += PIECE)
    (void)*(volatile char *)(to + offset);
  // For sizes near that of a core's cache, the C library picks a slower loop than for a piece.
  bool apart = (uintptr_t)to - (uintptr_t)from >= size;
  if (apart && size < BEYOND_CACHE)
    for (; size > PIECE; size -= PIECE, to += PIECE, from += PIECE) memmove(to, from, PIECE);
  memmove(to, from, size);
}

void view_assign(const View *to, const View *from) {
  size_t count = view_count(to), given = view_count(from);
  if (from->rank > 0 && given != count)
    fatal("a coindexed assignment gives %zu elements to a variable of %zu", given, count);
  profile_transfer(from->image, to->image, count * to->type.size);
  if (count == 0 || to->type.size == 0) return;
  bool alike = same_type(to->type, from->type) && to->type.size == from->type.size;
  if (alike && given == count && is_reachable(to->base, to->image) &&
      is_reachable(from->base, from->image) && view_is_contiguous(to) && view_is_contiguous(from))
    copy_contiguous(to->base, from->base, count * to->type.size, to->image != world.me);
  else if (alike && can_copy_directly(to, from))
    copy_block(to, to->base, from, from->base, to->rank);
  else
    assign_through_buffer(to, from);
}
