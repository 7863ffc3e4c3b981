// All that the lowered face knows about the Fortran compiler: how it describes an object, and how
// its library ends a program. gfortran.c and flang.c each provide this.
//
// An object arrives as a dummy argument of assumed rank, either TYPE(*) or, if it `is_class`,
// CLASS(*). A holder is a structure whose one component is a pointer. With both compilers, either
// begins with the address of the first element.
#ifndef CORACLE_COMPILER_H
#define CORACLE_COMPILER_H

#include "core/view.h"

#pragma GCC visibility push(hidden)

typedef struct {
  const void *information;
  size_t size;
  size_t detail; // whatever else the compiler keeps
} DynamicType;

// How a holder's pointer is declared. compiler/lowering/holders.ts has the same values.
typedef enum { POLYMORPHIC = 1, UNLIMITED = 2, DEFERRED_LENGTH = 4, ASSUMED_SIZE = 8 } Form;

// The last extent of a pointer to an assumed-size array.
enum { ENDLESS = INT32_MAX / 2 };

static inline char *address_of(const void *object) { return *(char *const *)object; }
static inline void set_address(void *holder, void *address) { *(void **)holder = address; }

void describe_object(View *view, const void *object, bool is_class, int kind);
DynamicType dynamic_type_of(const void *class_object);

// The size of an allocatable's descriptor, as far as it holds the address and bounds.
size_t descriptor_size(int rank);

// Associates a holder's pointer with the object, as if that were a target.
void point_at(void *holder, const void *object, bool is_class, const int64_t *lower, Form form);

// For a scalar pointer: of CLASS(*), and of deferred length.
void point_at_anything(void *holder, void *address, const DynamicType *type);
void set_length(void *holder, int rank, int64_t length, size_t size);

// `size` is that of an element, or negative if the pointer is polymorphic.
void describe_pointer(View *view, const void *holder, int rank, ptrdiff_t size);

// Changes an array pointer so that a dummy argument can take it without a copy. False if none can.
bool point_for_passing(void *holder);

// Call in each image, before the program: output is written as each statement ends.
void start_library(void);

// The face provides this. The library's STOP and ERROR STOP call it before they call `exit`.
typedef enum { ENDING_UNSAID, ENDING_STOP, ENDING_ERROR, ENDING_FAILURE } Ending;
void announce_ending(Ending ending);

// Whether a STOP or ERROR STOP was told QUIET= by way of the face.
bool ends_quietly(void);

#pragma GCC visibility pop
#endif
