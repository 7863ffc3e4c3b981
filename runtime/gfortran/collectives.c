// The collective subroutines. The compiler passes a fixed-length ERRMSG by value, so it cannot be
// defined from here.
#include "core/operations.h"
#include "gfortran/abi.h"

enum { ARGUMENTS_BY_VALUE = 4 };

static void reduce(const char *name, Reduction reduction, Operation operation, Descriptor *a,
                   int result_image, int *stat) {
  operation.element_size = a->element_size;
  // Kinds 10 and 16 are described alike.
  int kind = (int)a->element_size / (a->type == BT_COMPLEX ? 2 : 1);
  operation.combine = find_combine(reduction, element_type(a->type, kind, a->element_size));
  if (!operation.combine)
    fatal("%s: an argument of this type is not supported with -coarray-no-bridge", name);
  int receiver = result_image ? team_position(result_image, name) : EVERY_POSITION;
  View view;
  describe(&view, a, 0);
  void *data = view_pack(&view);
  Status status = collective_reduce(data, view_count(&view), &operation, receiver, name);
  view_unpack(&view, data);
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

// The compiler broadcasts a structure with allocatable components one component at a time, each
// array as a vector whose offset and span are undefined.
static bool is_component_vector(const Descriptor *a) {
  return a->rank == 1 && a->bounds[0].lower == 1 && a->bounds[0].stride == 1 && a->offset != -1;
}

void _gfortran_caf_co_broadcast(Descriptor *a, int source_image, int *stat) {
  const char *name = "CO_BROADCAST";
  int source = team_position(source_image, name);
  View view;
  describe(&view, a, 0);
  if (is_component_vector(a)) view.dimensions[0].stride = (ptrdiff_t)a->element_size;
  void *data = a->base ? view_pack(&view) : NULL;
  Status status =
      collective_broadcast(data, data ? view_count(&view) * view.type.size : 0, source, stat);
  view_unpack(&view, data);
  report(status, name, stat, NULL, 0);
}
