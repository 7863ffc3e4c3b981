// See compiler.h. Flang describes every object, and every pointer component, as
// ISO_Fortran_binding.h does. The driver links with --wrap for STOP and for `isatty`.
#include "compilers/compiler.h"

#include "core/world.h"

#include <unistd.h>

typedef struct {
  ptrdiff_t lower, extent, stride;
} Bounds;

// That of a derived type, and of CLASS(*), is followed by the address of the type's description.
typedef struct {
  char *base;
  size_t element_size;
  int version;
  unsigned char rank;
  signed char type;
  unsigned char attribute, extra;
  Bounds bounds[];
} Descriptor;

enum { HAS_ADDENDUM = 1 };

static const void **addendum_of(const Descriptor *descriptor) {
  return (const void **)(descriptor->bounds + descriptor->rank);
}

// The codes of Flang's ISO_Fortran_binding.h. It describes a logical as C's _Bool or int_leastN_t.
static BaseType base_type(int code) {
  if (code >= 7 && code <= 11) return TYPE_INTEGER;
  if ((code >= 13 && code <= 15) || code == 39) return TYPE_LOGICAL;
  if (code >= 25 && code <= 31) return TYPE_REAL;
  if (code >= 32 && code <= 38) return TYPE_COMPLEX;
  return code == 40 || code == 43 || code == 44 ? TYPE_CHARACTER : TYPE_OTHER;
}

size_t descriptor_size(int rank) { return sizeof(Descriptor) + (size_t)rank * sizeof(Bounds); }

DynamicType dynamic_type_of(const void *class_object) {
  const Descriptor *from = class_object;
  return (DynamicType){from->extra & HAS_ADDENDUM ? *addendum_of(from) : NULL, from->element_size,
                       (size_t)from->type};
}

void describe_object(View *view, const void *object, bool is_class, int kind) {
  const Descriptor *from = object;
  view->base = from->base;
  view->image = world.me;
  view->type =
      (ElementType){is_class ? TYPE_OTHER : base_type(from->type), kind, from->element_size};
  view->rank = from->rank;
  for (int d = 0; d < view->rank; d++) {
    Bounds bounds = from->bounds[d];
    view->dimensions[d] =
        (Dimension){bounds.extent > 0 ? (size_t)bounds.extent : 0, bounds.stride, NULL};
  }
}

void describe_pointer(View *view, const void *holder, int rank, ptrdiff_t size) {
  (void)rank, (void)size;
  describe_object(view, holder, true, 0);
}

static void set_type(Descriptor *to, const DynamicType *type) {
  to->element_size = type->size;
  to->type = (signed char)type->detail;
  if (to->extra & HAS_ADDENDUM) *addendum_of(to) = type->information;
}

// The holder has been nullified, which fills in its rank and declared type.
void point_at(void *holder, const void *object, bool is_class, const int64_t *lower, Form form) {
  (void)is_class;
  const Descriptor *from = object;
  Descriptor *to = holder;
  DynamicType type = dynamic_type_of(object);
  to->base = from->base;
  if (form & POLYMORPHIC) set_type(to, &type);
  for (int d = 0; d < from->rank; d++) {
    bool is_endless = form & ASSUMED_SIZE && d == from->rank - 1;
    to->bounds[d] =
        (Bounds){lower[d], is_endless ? ENDLESS : from->bounds[d].extent, from->bounds[d].stride};
  }
}

void point_at_anything(void *holder, void *address, const DynamicType *type) {
  set_address(holder, address);
  set_type(holder, type);
}

void set_length(void *holder, int rank, int64_t length, size_t size) {
  (void)rank, (void)length;
  ((Descriptor *)holder)->element_size = size;
}

bool point_for_passing(void *holder) {
  (void)holder;
  return true;
}

// The library buffers its output, and seeks in it, unless that goes to a terminal. It asks when it
// first uses a unit, and is told so for that moment.
static bool is_starting;

int __real_isatty(int stream);
void coracle_flush_output(void);

int __wrap_isatty(int stream) {
  return (is_starting && (stream == STDOUT_FILENO || stream == STDERR_FILENO)) ||
         __real_isatty(stream);
}

void start_library(void) {
  is_starting = true;
  coracle_flush_output();
  is_starting = false;
}

void __real__FortranAStopStatement(int code, bool is_error, bool quiet);
void __real__FortranAStopStatementText(const char *text, size_t length, bool is_error, bool quiet);

void __wrap__FortranAStopStatement(int code, bool is_error, bool quiet) {
  announce_ending(is_error ? ENDING_ERROR : ENDING_STOP);
  __real__FortranAStopStatement(code, is_error, quiet || ends_quietly());
}

void __wrap__FortranAStopStatementText(const char *text, size_t length, bool is_error, bool quiet) {
  announce_ending(is_error ? ENDING_ERROR : ENDING_STOP);
  __real__FortranAStopStatementText(text, length, is_error, quiet || ends_quietly());
}
