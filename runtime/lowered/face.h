// What the files of the face for lowered source share. coracle_runtime.f90 declares its entry
// points in Fortran, and says what their arguments mean.
#ifndef CORACLE_FACE_H
#define CORACLE_FACE_H

#include "compilers/compiler.h"
#include "core/teams.h"
#include "memory/arena.h"
#include "memory/mirrors.h"
#include "memory/statics.h"

// Begins an entry point that takes the compiler's own descriptors, and so has no BIND(C). It gets
// the names of an external procedure, also under -fno-underscoring and -fsecond-underscore.
#define EXTERNAL(Result, name, parameters)                                                         \
  Result name parameters;                                                                          \
  SYNONYM(name##_, name);                                                                          \
  SYNONYM(name##__, name);                                                                         \
  Result name parameters

#define SYNONYM(other, name) extern __typeof__(name) other __attribute__((alias(#name)))

// The same for CLASS(*), where only the object's address matters.
#define ALSO_FOR_CLASS(name)                                                                       \
  SYNONYM(name##_class, name);                                                                     \
  SYNONYM(name##_class_, name);                                                                    \
  SYNONYM(name##_class__, name)

// Helpers are kept out of the profile, whose hooks run around each function of the face. Their
// return address is the entry point's.
#define HELPER static inline __attribute__((always_inline, no_instrument_function))

// What `free` does about the synchronisation that goes before a coarray's deallocation.
typedef enum {
  FREE_SYNCHRONISES,
  FREE_SYNCHRONISES_QUIETLY, // the statement has reported on the other images already
  FREE_AT_ONCE,
  FREE_IS_REFUSED, // during an assignment, which must not move the coarray
} Freeing;

// An allocated coarray. A saved one needs no record, as it is static data.
typedef struct {
  char *base;
  size_t size;
  Team *team; // in which it was allocated
  Freeing freeing;
  bool is_unheld; // END TEAM has taken it from its variable
  int rank;
  DynamicType type; // of a structure
  char *stand_in;   // for the images that had failed by then
  int64_t cobounds[2 * MAX_RANK];
  char *on_image[]; // NULL for an image outside its team
} Coarray;

#pragma GCC visibility push(hidden)

// In the order of their addresses.
extern Coarray **coarrays, *recent_coarray;
extern size_t coarray_count;

Coarray *search_coarrays(const void *local);
void register_coarray(Coarray *coarray);
void forget_coarray(Coarray *coarray);

// NULL if there is none. An empty section may begin just past the end.
HELPER Coarray *coarray_holding(const void *local) {
  Coarray *coarray = recent_coarray;
  return LIKELY((uintptr_t)local - (uintptr_t)coarray->base <= coarray->size)
             ? coarray
             : search_coarrays(local);
}

_Noreturn void refuse_reference(const void *local, int image);

// The address here of what corresponds on that image to part of a coarray; NULL if nothing does.
HELPER char *find_part_on(char *local, int image) {
  if (!is_in_own_slice(local)) {
    char *alias = static_on(local, image);
    return alias && image == world.me ? local : alias;
  }
  const Coarray *coarray = coarray_holding(local);
  return coarray && coarray->on_image[image] ? coarray->on_image[image] + (local - coarray->base)
                                             : NULL;
}

HELPER char *part_on(char *local, int image) {
  char *part = find_part_on(local, image);
  if (!LIKELY(part)) refuse_reference(local, image);
  return part;
}

// An argument that says where an object is: 0 for one that is not coindexed, an image counted from
// 1 for what corresponds there to the object given, and minus that for an object that is there
// already.
typedef int64_t Where;

HELPER int image_at(Where where) {
  return where ? (int)(where < 0 ? -where : where) - 1 : world.me;
}
HELPER char *locate(char *given, Where where) {
  return where > 0 ? part_on(given, (int)where - 1) : given;
}

// The address by which all images know a lock, event or atom.
HELPER void *locate_shared(char *given, Where where) {
  char *address = LIKELY(where > 0) ? static_on(given, (int)where - 1) : NULL;
  if (LIKELY(address)) return address;
  address = locate(given, where);
  if (where < 0 && mirrors && is_mirrored(address))
    fatal("a lock, event or atom on image %d is in memory that only that image can see",
          image_at(where) + 1);
  char *alias = image_at(where) == world.me ? static_on(address, world.me) : NULL;
  return alias ? alias : address;
}

// Call whenever the current team has changed; see shifts.c.
void publish_shifts(void);

extern Status last_status;
void report_error(Status status, const char *statement, bool has_stat);

// Delivers the outcome of a statement: to its STAT= and ERRMSG=, or as error termination.
HELPER void report(Status status, const char *statement, bool has_stat) {
  if (!LIKELY(status == STATUS_OK))
    report_error(status, statement, has_stat);
  else if (has_stat)
    last_status = STATUS_OK;
}

// `free` calls this for the memory of a coarray.
bool may_free_coarray(void *base);

// In an assignment to a structure with coarray components.
void note_refused_free(const Coarray *coarray);

#pragma GCC visibility pop
#endif
