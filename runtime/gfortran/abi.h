// The data that gfortran passes with -fcoarray=lib, and what the files of this face share.
#ifndef CORACLE_ABI_H
#define CORACLE_ABI_H

#include "compilers/gfortran_descriptors.h"
#include "core/status.h"
#include "core/teams.h"
#include "core/view.h"

#include <string.h>

// The driver sets these from what it finds the compiler to call. gfortran 15 has the first, and 16
// has both, along with a few smaller changes.
#ifndef CORACLE_ACCESSORS
#define CORACLE_ACCESSORS 0
#endif
#ifndef CORACLE_TEAM_ARGUMENTS
#define CORACLE_TEAM_ARGUMENTS 0
#endif

// What the token of a coarray points to. The token of an allocatable component is just its memory.
typedef struct Coarray {
  struct Coarray *next;
  Team *team;             // in which it was allocated
  Descriptor *variable;   // NULL unless allocatable
  ptrdiff_t token_offset; // within any variable that may hold it
  Descriptor shape;       // a copy, as MOVE_ALLOC changes the variable without a call
  bool shape_known, is_critical;
  bool is_array; // of more than one element, if it is saved
  int type;
  size_t size;
  char *on_image[]; // NULL for an image outside its team
} Coarray;

#pragma GCC visibility push(hidden)

static inline int selected_image(int index) {
  if (LIKELY((unsigned)index - 1 < (unsigned)current_team->size))
    return current_team->images[index - 1];
  return team_member(current_team, index);
}

// Locks, events and atomics have index 0 when they are not coindexed.
static inline int selected_or_own_image(int index) {
  return index ? selected_image(index) : world.me;
}

static inline char *coarray_on(const Coarray *coarray, int image) {
  if (!LIKELY(coarray && coarray->on_image[image]))
    fatal("a coarray is not allocated on image %d", image + 1);
  return coarray->on_image[image];
}

// Starts the images on the first call.
void start_images(void);

// The address on that image which corresponds to one within a coarray on this image.
char *part_on(char *local, int image);

void report_error(Status status, const char *statement, int *stat, char *errmsg,
                  size_t errmsg_length);

// Delivers the outcome of a statement: to its STAT= and ERRMSG=, or as error termination.
static inline void report(Status status, const char *statement, int *stat, char *errmsg,
                          size_t errmsg_length) {
  if (!LIKELY(status == STATUS_OK))
    report_error(status, statement, stat, errmsg, errmsg_length);
  else if (stat)
    *stat = 0;
}

// STAT= of an image selector. Without one, access to a failed image is no error.
static inline void report_access(int image, int *stat) {
  if (stat) *stat = has_failed(image) ? stat_value(STATUS_FAILED_IMAGE) : 0;
}

// In an internal procedure the compiler may give no length for the temporary that receives a
// coindexed text. It has the declared length of that text.
static inline void restore_length(View *temporary, size_t size) {
  if (temporary->rank == 0 && temporary->type.base == TYPE_CHARACTER && temporary->type.size == 0)
    temporary->type.size = size;
}

static inline bool is_intrinsic(int type) { return type <= BT_CHARACTER && type != BT_DERIVED; }

static inline bool are_like_scalars(const Descriptor *a, const Descriptor *b, int a_kind,
                                    int b_kind) {
  return (a->rank | b->rank) == 0 && a->type == b->type && a_kind == b_kind &&
         a->element_size == b->element_size;
}

static inline void copy_scalar(void *to, const void *from, size_t size) {
  if (size == 4)
    memmove(to, from, 4);
  else if (size == 8)
    memmove(to, from, 8);
  else
    memmove(to, from, size);
}

// Stores into a coindexed variable, and releases both views.
void put_view(View *to, View *from);

// gfortran follows ALLOCATE of a coarray with a SYNC ALL; true if this is that one.
bool finish_allocations(void);
void deallocate_team_coarrays(const Team *team);

// From now on, other images may have this one run accessors.
void start_serving(void);

#pragma GCC visibility pop
#endif
