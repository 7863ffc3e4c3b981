// CO_SUM, CO_MIN, CO_MAX and CO_BROADCAST.
#include "core/operations.h"
#include "lowered/face.h"

#include <stdlib.h>

void coracle_copy_structure(const DynamicType *type, void *to, void *from);

// Most arguments are scalars, for which each call of the core counts.
HELPER void *packed(const View *view) { return view->rank ? view_pack(view) : view->base; }
HELPER size_t count_of(const View *view) { return view->rank ? view_count(view) : 1; }

HELPER void reduce(const char *name, Reduction reduction, void *a, int64_t base, int64_t kind,
                   bool has_receiver, int64_t result_image, bool has_stat) {
  View view;
  describe_object(&view, a, false, (int)kind);
  // gfortran 11 does not describe the type of a scalar dummy argument.
  if (base != TYPE_OTHER) view.type.base = (BaseType)base;
  Operation operation = {find_combine(reduction, view.type), view.type.size, NULL,
                         kind == 4 ? view.type.size / 4 : view.type.size};
  if (!operation.combine) fatal("%s: an argument of this type and kind is not supported", name);
  int receiver = has_receiver ? team_position(result_image, name) : EVERY_POSITION;
  end_segment();
  check_collective(name, &view, receiver + 1);
  void *data = packed(&view);
  Status status = collective_reduce(data, count_of(&view), &operation, receiver, name);
  check_collective_end();
  if (view.rank) view_unpack(&view, data);
  report(status, name, has_stat);
}

// One number for every image, which a loop reduces again and again.
HELPER void reduce_number(const char *name, Reduction reduction, Operation *last,
                          int64_t *last_type, void *a, int64_t base, int64_t kind, int64_t bits,
                          bool has_stat) {
  if (!LIKELY(*last_type == (base << 8 | kind))) {
    ElementType type = {.base = (BaseType)base, .kind = (int)kind, .size = (size_t)bits / 8};
    *last = (Operation){.combine = find_combine(reduction, type), .element_size = type.size};
    *last_type = base << 8 | kind;
    if (!last->combine) fatal("%s: an argument of this type and kind is not supported", name);
  }
  end_segment();
  if (CHECKING)
    check_collective(name, &(View){.base = a, .type = {(BaseType)base, 0, last->element_size}}, 0);
  report(collective_reduce(a, 1, last, EVERY_POSITION, name), name, has_stat);
  check_collective_end();
}

#define REDUCTION(entry, name, reduction)                                                          \
  EXTERNAL(void, entry,                                                                            \
           (void *a, int64_t base, int64_t kind, bool has_receiver, int64_t result_image,          \
            bool has_stat)) {                                                                      \
    reduce(name, reduction, a, base, kind, has_receiver, result_image, has_stat);                  \
  }                                                                                                \
  void entry##_scalar(void *a, int64_t base, int64_t kind, int64_t bits, bool has_stat) {          \
    static Operation last;                                                                         \
    static int64_t last_type;                                                                      \
    reduce_number(name, reduction, &last, &last_type, a, base, kind, bits, has_stat);              \
  }

REDUCTION(coracle_co_sum, "CO_SUM", REDUCE_SUM)
REDUCTION(coracle_co_min, "CO_MIN", REDUCE_MIN)
REDUCTION(coracle_co_max, "CO_MAX", REDUCE_MAX)

static const char broadcast[] = "CO_BROADCAST";

HELPER void broadcast_bytes(void *a, bool is_class, int64_t source_image, bool has_stat) {
  int source = team_position(source_image, broadcast);
  View view;
  describe_object(&view, a, is_class, 0);
  end_segment();
  check_collective(broadcast, &view, source_image);
  void *data = packed(&view);
  Status status = collective_broadcast(data, count_of(&view) * view.type.size, source, has_stat);
  check_collective_end();
  if (view.rank) view_unpack(&view, data);
  report(status, broadcast, has_stat);
}

EXTERNAL(void, coracle_co_broadcast, (void *a, int64_t source_image, bool has_stat)) {
  broadcast_bytes(a, false, source_image, has_stat);
}

void coracle_co_broadcast_scalar(void *a, int64_t bits, int64_t source_image, bool has_stat) {
  int source = team_position(source_image, broadcast);
  end_segment();
  if (CHECKING)
    check_collective(broadcast, &(View){.base = a, .type.size = (size_t)bits / 8}, source_image);
  report(collective_broadcast(a, (size_t)bits / 8, source, has_stat), broadcast, has_stat);
  check_collective_end();
}

EXTERNAL(void, coracle_co_broadcast_class, (void *a, int64_t source_image, bool has_stat)) {
  broadcast_bytes(a, true, source_image, has_stat);
}

// The bytes that arrive point to the source's components, and the compiler makes a deep copy of
// those. The source waits until all have done so.
EXTERNAL(void, coracle_co_broadcast_deep, (void *a, int64_t source_image, bool has_stat)) {
  int source = team_position(source_image, broadcast);
  bool receives = source != current_team->me;
  DynamicType type = dynamic_type_of(a);
  View view;
  describe_object(&view, a, true, 0);
  size_t count = view_count(&view);
  char *shallow = private_allocate(count, type.size);
  if (!receives) view_gather(shallow, &view);
  end_segment();
  check_collective(broadcast, &view, source_image);
  Status status = collective_broadcast(shallow, count * type.size, source, true);
  if (!status && receives) arena_attach_image(current_team->images[source]);
  for (size_t i = 0; i < count && !status && receives; i++)
    coracle_copy_structure(&type, view_element(&view, i), shallow + i * type.size);
  if (!status) status = team_sync(current_team, broadcast);
  check_collective_end();
  free(shallow);
  report(status, broadcast, has_stat);
}

// For the two procedures of coracle_runtime.f90 that have the compiler copy or destroy a structure.
void coracle_point_at_anything(void *holder, void *address, const DynamicType *type) {
  point_at_anything(holder, address, type);
}

EXTERNAL(void, coracle_swap, (void *object, char *other)) {
  View view;
  describe_object(&view, object, true, 0);
  for (size_t i = 0, size = view_count(&view) * view.type.size; i < size; i++) {
    char byte = view.base[i];
    view.base[i] = other[i];
    other[i] = byte;
  }
}
