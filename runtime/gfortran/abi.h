// The data that gfortran passes with -fcoarray=lib, and what the files of this face share.
#ifndef CORACLE_ABI_H
#define CORACLE_ABI_H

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

// The names of an external procedure under -fno-underscoring and -fsecond-underscore.
#define SYNONYMS(name)                                                                             \
  extern __typeof__(name##_) name __attribute__((alias(#name "_")));                               \
  extern __typeof__(name##_) name##__ __attribute__((alias(#name "_")))

enum { BT_INTEGER = 1, BT_LOGICAL, BT_REAL, BT_COMPLEX, BT_DERIVED, BT_CHARACTER };

typedef struct {
  ptrdiff_t stride, lower, upper;
} Bounds;

typedef struct {
  char *base;
  ptrdiff_t offset;
  size_t element_size;
  int version;
  signed char rank, type;
  short attribute;
  ptrdiff_t span;
  Bounds bounds[MAX_RANK]; // only `rank` of them exist
} Descriptor;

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

// An image index at or above TEAM_SELECTED holds a team's id too; see coracle_team_offset.
enum { TEAM_SELECTED = 1 << 30, TEAM_ID_SHIFT = 13 };

#pragma GCC visibility push(hidden)

int image_in_other_team(int index);

static inline int selected_image(int index) {
  if (LIKELY((unsigned)index - 1 < (unsigned)current_team->size))
    return current_team->images[index - 1];
  return image_in_other_team(index);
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

// The address on that image which corresponds to one within a coarray on this image.
char *part_on(char *local, int image);

static inline bool has_failed(int image) {
  return any_image_ended() && image_state(image) == IMAGE_FAILED;
}

int stat_value(Status status);
bool is_catching(void);
void report_error(Status status, const char *statement, int *stat, char *errmsg,
                  size_t errmsg_length);

// Delivers the outcome of a statement: to its STAT= and ERRMSG=, to a catch, or as error
// termination.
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
// coindexed text. It has the declared length of that text; the bridge keeps variables from here.
static inline void restore_length(View *temporary, size_t size) {
  if (temporary->rank == 0 && temporary->type.base == TYPE_CHARACTER && temporary->type.size == 0)
    temporary->type.size = size;
}

static inline bool is_intrinsic(int type) { return type <= BT_CHARACTER && type != BT_DERIVED; }

static inline void copy_descriptor(Descriptor *to, const Descriptor *from) {
  memcpy(to, from, offsetof(Descriptor, bounds));
  for (int d = 0; d < from->rank; d++) to->bounds[d] = from->bounds[d];
}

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

// Sets the strides, the offset and the span from the bounds.
void lay_out_contiguously(Descriptor *array);
ElementType element_type(int type, int kind, size_t size);
size_t bounds_extent(Bounds bounds);
size_t triplet_extent(ptrdiff_t first, ptrdiff_t last, ptrdiff_t step);
ptrdiff_t element_span(const Descriptor *descriptor);
void describe(View *view, const Descriptor *descriptor, int kind);
Dimension vector_dimension(const void *vector, size_t count, int kind, ptrdiff_t lower,
                           ptrdiff_t stride);

// What the bridge has said about the next coindexed assignment, and what it may ask about the last.
typedef struct {
  bool is_substring, notifies;
  ptrdiff_t first, last;
  int image;
} Put;

extern Put put;

// Of the last allocatable or pointer array that a coindexed reference reached.
extern Bounds last_bounds[MAX_RANK];

// Stores into a coindexed variable, and releases both views.
void put_view(View *to, View *from);

// gfortran follows ALLOCATE of a coarray with a SYNC ALL; true if this is that one.
bool finish_allocations(void);
// NULL for a saved coarray.
Coarray *allocatable_holding(const char *local);
void deallocate_team_coarrays(const Team *team);

// From now on, other images may have this one run accessors.
void start_serving(void);

#pragma GCC visibility pop
#endif
