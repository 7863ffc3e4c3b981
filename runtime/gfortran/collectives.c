// The collective subroutines. The compiler passes a fixed-length ERRMSG by value, so it cannot be
// defined from here; the bridge removes the argument and fetches the message itself.
#include "bridge.h"
#include "gfortran/operations.h"

#include <stdlib.h>

enum { ARGUMENTS_BY_VALUE = 4 };

static int position_of(int index, const char *name) {
  if (index < 1 || index > current_team->size)
    fatal("%s: there is no image %d in a team of %d", name, index, current_team->size);
  return index - 1;
}

static void *pack(const View *view) {
  if (view_is_contiguous(view) || view_count(view) == 0) return view->base;
  void *buffer = private_allocate(view_count(view), view->type.size);
  view_gather(buffer, view);
  return buffer;
}

static void unpack(const View *view, void *buffer) {
  if (buffer == view->base) return;
  view_scatter(view, buffer);
  free(buffer);
}

static bool is_extended;

void coracle_next_extended(void) { is_extended = true; }

static void reduce(const char *name, Reduction reduction, Operation operation, Descriptor *a,
                   int result_image, int *stat) {
  operation.element_size = a->element_size;
  size_t size = !is_extended ? a->element_size : a->type == BT_COMPLEX ? 20 : 10;
  is_extended = false;
  operation.combine = find_combine(reduction, a->type, size);
  if (!operation.combine)
    fatal("%s: an argument of this type is not supported without the bridge", name);
  int receiver = result_image ? position_of(result_image, name) : EVERY_POSITION;
  View view;
  describe(&view, a, 0);
  void *data = pack(&view);
  Status status = collective_reduce(data, view_count(&view), &operation, receiver, name);
  unpack(&view, data);
  report(status, name, stat, NULL, 0);
}

void _gfortran_caf_co_sum(Descriptor *a, int result_image, int *stat) {
  reduce("CO_SUM", REDUCE_SUM, (Operation){0}, a, result_image, stat);
}

void _gfortran_caf_co_min(Descriptor *a, int result_image, int *stat, char *errmsg, int length) {
  (void)errmsg;
  reduce("CO_MIN", REDUCE_MIN, (Operation){.length = (size_t)length}, a, result_image, stat);
}

void _gfortran_caf_co_max(Descriptor *a, int result_image, int *stat, char *errmsg, int length) {
  (void)errmsg;
  reduce("CO_MAX", REDUCE_MAX, (Operation){.length = (size_t)length}, a, result_image, stat);
}

void _gfortran_caf_co_reduce(Descriptor *a, void (*function)(void), int flags, int result_image,
                             int *stat, char *errmsg, int length) {
  (void)errmsg;
  reduce("CO_REDUCE", flags & ARGUMENTS_BY_VALUE ? REDUCE_BY_VALUE : REDUCE_BY_REFERENCE,
         (Operation){.function = function, .length = (size_t)length}, a, result_image, stat);
}

static bool broadcasting_components;

void coracle_broadcast_components(int begins) { broadcasting_components = begins; }

// The compiler broadcasts a structure with allocatable components one component at a time, each
// array as a vector whose offset and span are undefined. Only the bridge can tell for certain.
static bool is_component_vector(const Descriptor *a) {
  return a->rank == 1 && a->bounds[0].lower == 1 && a->bounds[0].stride == 1 &&
         (broadcasting_components || a->offset != -1);
}

void _gfortran_caf_co_broadcast(Descriptor *a, int source_image, int *stat) {
  const char *name = "CO_BROADCAST";
  int source = position_of(source_image, name);
  View view;
  describe(&view, a, 0);
  if (is_component_vector(a)) view.dimensions[0].stride = (ptrdiff_t)a->element_size;
  void *data = a->base ? pack(&view) : NULL;
  Status status = collective_broadcast(data, data ? view_count(&view) * view.type.size : 0, source,
                                       stat || is_catching());
  unpack(&view, data);
  report(status, name, stat, NULL, 0);
}
