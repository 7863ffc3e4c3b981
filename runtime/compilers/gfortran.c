// See compiler.h. The driver links with --wrap for the four ways in which a program stops.
#include "compilers/compiler.h"
#include "compilers/gfortran_descriptors.h"

#include "core/world.h"

typedef struct {
  int hash;
  size_t size;
} TypeTable;

// What follows the address or descriptor of a polymorphic object. Only CLASS(*) has the length.
typedef struct {
  const TypeTable *table;
  size_t length;
} ClassTail;

size_t descriptor_size(int rank) {
  return rank ? offsetof(Descriptor, bounds) + (size_t)rank * sizeof(Bounds) : sizeof(void *);
}

DynamicType dynamic_type_of(const void *class_object) {
  const ClassTail *tail = (const ClassTail *)((const Descriptor *)class_object + 1);
  return (DynamicType){tail->table, tail->table->size * (tail->length ? tail->length : 1),
                       tail->length};
}

static void describe_with(View *view, const Descriptor *array, int rank, size_t size,
                          ptrdiff_t span) {
  view->base = array->base;
  view->image = world.me;
  view->type = (ElementType){TYPE_OTHER, 0, size};
  view->rank = rank;
  for (int d = 0; d < rank; d++)
    view->dimensions[d] =
        (Dimension){bounds_extent(array->bounds[d]), array->bounds[d].stride * span, NULL};
}

// The descriptor of a polymorphic object may have the size of its declared type.
void describe_object(View *view, const void *object, bool is_class, int kind) {
  const Descriptor *array = object;
  size_t size = is_class ? dynamic_type_of(object).size : 0;
  if (is_class)
    describe_with(view, array, array->rank, size, (ptrdiff_t)size);
  else
    describe(view, array, kind);
}

void describe_pointer(View *view, const void *holder, int rank, ptrdiff_t size) {
  if (size < 0)
    size =
        (ptrdiff_t)((const ClassTail *)((const char *)holder + descriptor_size(rank)))->table->size;
  ptrdiff_t span = rank ? ((const Descriptor *)holder)->span : 0;
  describe_with(view, holder, rank, (size_t)size, span > size ? span : size);
}

static void set_type(void *holder, int rank, const DynamicType *type, bool is_unlimited) {
  ClassTail *tail = (ClassTail *)((char *)holder + descriptor_size(rank));
  tail->table = type->information;
  if (is_unlimited) tail->length = type->detail;
}

void point_at(void *holder, const void *object, bool is_class, const int64_t *lower, Form form) {
  const Descriptor *from = object;
  Descriptor *to = holder;
  DynamicType type = is_class ? dynamic_type_of(object) : (DynamicType){0};
  if (form & POLYMORPHIC) set_type(holder, from->rank, &type, form & UNLIMITED);
  set_address(holder, from->base);
  if (from->rank == 0) return;
  memcpy(to, from, offsetof(Descriptor, bounds));
  if (is_class) to->element_size = type.size;
  to->span = is_class ? (ptrdiff_t)type.size : element_span(from);
  to->offset = 0;
  for (int d = 0; d < from->rank; d++) {
    Bounds bounds = from->bounds[d];
    ptrdiff_t extent =
        form & ASSUMED_SIZE && d == from->rank - 1 ? ENDLESS : (ptrdiff_t)bounds_extent(bounds);
    to->bounds[d] = (Bounds){bounds.stride, lower[d], lower[d] + extent - 1};
    to->offset -= bounds.stride * lower[d];
  }
}

void point_at_anything(void *holder, void *address, const DynamicType *type) {
  set_address(holder, address);
  set_type(holder, 0, type, true);
}

// The length is a hidden component, after the pointer.
void set_length(void *holder, int rank, int64_t length, size_t size) {
  (void)size;
  *(int64_t *)((char *)holder + descriptor_size(rank)) = length;
}

// A dummy argument's strides count its own elements, whatever the span.
bool point_for_passing(void *holder) {
  Descriptor *to = holder;
  ptrdiff_t span = element_span(to), size = (ptrdiff_t)to->element_size;
  if (size == 0) return true;
  to->span = size;
  to->offset = 0;
  for (Bounds *bounds = to->bounds; bounds < to->bounds + to->rank; bounds++) {
    if (bounds->stride * span % size != 0 && bounds_extent(*bounds) > 1) return false;
    bounds->stride = bounds->stride * span / size;
    to->offset -= bounds->stride * bounds->lower;
  }
  return true;
}

// gfortran_streams.c has done this already.
void start_library(void) {}

void __real__gfortran_stop_numeric(int code, bool quiet);
void __real__gfortran_stop_string(const char *text, size_t length, bool quiet);
void __real__gfortran_error_stop_numeric(int code, bool quiet);
void __real__gfortran_error_stop_string(const char *text, size_t length, bool quiet);
void _gfortran_set_options(int count, const int *options);

void __wrap__gfortran_stop_numeric(int code, bool quiet) {
  announce_ending(ENDING_STOP);
  __real__gfortran_stop_numeric(code, quiet || ends_quietly());
}

void __wrap__gfortran_stop_string(const char *text, size_t length, bool quiet) {
  announce_ending(ENDING_STOP);
  __real__gfortran_stop_string(text, length, quiet || ends_quietly());
}

// A backtrace from every image would bury the message. The fourth option is -fbacktrace.
static void announce_error_stop(void) {
  announce_ending(ENDING_ERROR);
  _gfortran_set_options(4, (const int[]){0, -1, false, false});
}

void __wrap__gfortran_error_stop_numeric(int code, bool quiet) {
  announce_error_stop();
  __real__gfortran_error_stop_numeric(code, quiet || ends_quietly());
}

void __wrap__gfortran_error_stop_string(const char *text, size_t length, bool quiet) {
  announce_error_stop();
  __real__gfortran_error_stop_string(text, length, quiet || ends_quietly());
}
