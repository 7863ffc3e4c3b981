// The accesses that the C and Fortran libraries make for the program, which the compiler cannot
// instrument. The driver links with --wrap for each routine, and lists the Fortran library's in
// ROUTINES, each with a letter for what it does to each argument; see compiler/driver/checking.ts.
#include "check/accesses.h"
#include "compilers/gfortran_descriptors.h"
#include "lowered/face.h"

#define CALLER __builtin_return_address(0)

void *__wrap_memmove(void *to, const void *from, size_t size) {
  note_bytes(from, size, false, CALLER);
  note_bytes(to, size, true, CALLER);
  return memmove(to, from, size);
}

void *__wrap_memcpy(void *to, const void *from, size_t size)
    __attribute__((alias("__wrap_memmove")));

void *__wrap_memset(void *to, int byte, size_t size) {
  note_bytes(to, size, true, CALLER);
  return memset(to, byte, size);
}

int __wrap_memcmp(const void *left, const void *right, size_t size) {
  note_bytes(left, size, false, CALLER);
  note_bytes(right, size, false, CALLER);
  return memcmp(left, right, size);
}

// The library ignores a descriptor's span, which the compiler therefore may not have set.
static void describe_as_library(View *view, const Descriptor *array) {
  Descriptor copy;
  copy_descriptor(&copy, array);
  copy.span = 0;
  describe(view, &copy, 0);
}

static void note_array(const Descriptor *array, bool defines, const void *place) {
  if (!array || !array->base) return;
  View view;
  describe_as_library(&view, array);
  note_elements(&view, defines, place);
}

static __attribute__((noinline)) void note_arguments(const char *roles, const intptr_t *arguments,
                                                     const void *place) {
  for (const intptr_t *argument = arguments; *roles; roles++, argument++) {
    bool defines = *roles < 'a';
    const void *address = (const void *)*argument;
    switch (*roles | ('a' - 'A')) {
    case 'a': note_array(address, defines, place); break;
    case 's': note_bytes(address, (size_t)argument[-1], defines, place); break;
    case 'u': note_bytes(address, 4 * (size_t)argument[-1], defines, place); break;
    case 'v': note_bytes(address, (unsigned)argument[1], defines, place); break;
    case 'z':
      // A part of kind 10 takes 16 bytes.
      note_bytes(address, 2 * ((unsigned)argument[1] == 10 ? 16 : (unsigned)argument[1]), defines,
                 place);
      break;
    case 'w': note_bytes(address, 4 * (size_t)argument[1], defines, place); break;
    case 'f': note_bytes(address, sizeof(float), defines, place); break;
    case 'd': note_bytes(address, sizeof(double), defines, place); break;
    }
  }
}

// Twelve integers cover every routine's arguments, and those in other registers pass untouched. The
// accesses are noted afterwards, when a result has its bounds.
#define PARAMETERS                                                                                 \
  intptr_t a, intptr_t b, intptr_t c, intptr_t d, intptr_t e, intptr_t f, intptr_t g, intptr_t h,  \
      intptr_t i, intptr_t j, intptr_t k, intptr_t l
#define ROUTINE(name, roles)                                                                       \
  intptr_t __real__gfortran_##name(PARAMETERS);                                                    \
  intptr_t __wrap__gfortran_##name(PARAMETERS) {                                                   \
    intptr_t result = __real__gfortran_##name(a, b, c, d, e, f, g, h, i, j, k, l);                 \
    note_arguments(#roles, (const intptr_t[]){a, b, c, d, e, f, g, h}, CALLER);                    \
    return result;                                                                                 \
  }

ROUTINES

void *__real__gfortran_internal_pack(const Descriptor *array);
void __real__gfortran_internal_unpack(Descriptor *array, const char *packed);

void *__wrap__gfortran_internal_pack(const Descriptor *array) {
  void *packed = __real__gfortran_internal_pack(array);
  if (packed != array->base) note_array(array, false, CALLER);
  return packed;
}

// The copy of an argument comes back whole, also where the procedure has defined nothing.
void __wrap__gfortran_internal_unpack(Descriptor *array, const char *packed) {
  View view;
  describe_as_library(&view, array);
  size_t size = view.type.size;
  for (size_t i = 0, count = view_count(&view); i < count; i++)
    if (memcmp(view_element(&view, i), packed + i * size, size) != 0)
      note_bytes(view_element(&view, i), size, true, CALLER);
  __real__gfortran_internal_unpack(array, packed);
}

// How libgfortran's description of a READ or WRITE begins.
typedef struct {
  int32_t flags;
  char common[44], record_and_sizes[24];
  const Descriptor *internal_array;
  char format_and_advance[32];
  const char *internal_file;
  size_t length;
} Transfer;

// Of an array, only the first record is sure to be used.
static void note_internal_file(const Transfer *transfer, bool defines, const void *place) {
  enum { HAS_INTERNAL_FILE = 1 << 14 };
  if (!(transfer->flags & HAS_INTERNAL_FILE)) return;
  if (!transfer->internal_array) {
    note_bytes(transfer->internal_file, transfer->length, defines, place);
    return;
  }
  View view;
  describe_as_library(&view, transfer->internal_array);
  if (view_count(&view) > 0) note_bytes(view_element(&view, 0), view.type.size, defines, place);
}

void __real__gfortran_st_read(Transfer *transfer);
void __real__gfortran_st_write(Transfer *transfer);

void __wrap__gfortran_st_read(Transfer *transfer) {
  note_internal_file(transfer, false, CALLER);
  __real__gfortran_st_read(transfer);
}

void __wrap__gfortran_st_write(Transfer *transfer) {
  note_internal_file(transfer, true, CALLER);
  __real__gfortran_st_write(transfer);
}

// See compiler/lowering/copies.ts. `bytes` is negative if the descriptor has the size.
EXTERNAL(void, coracle_note_copy, (const void *object, int64_t bytes, int64_t defines)) {
  View view;
  describe_object(&view, object, false, 0);
  if (bytes >= 0) view.type.size = (size_t)bytes;
  note_elements(&view, defines, CALLER);
}
