// Atomic subroutines, all sequentially consistent. gfortran's atomic kinds have four bytes.
#include "core/wait.h"
#include "gfortran/abi.h"

typedef _Atomic int32_t Atom;
typedef enum { ATOMIC_ADD = 1, ATOMIC_AND, ATOMIC_OR, ATOMIC_XOR } AtomicOperation;

// NULL, after reporting, if the image has failed.
static inline Atom *atom_at(const Coarray *coarray, size_t offset, int index, int *stat) {
  int image = selected_or_own_image(index);
  profile_operation(sizeof(Atom));
  bool failed = has_failed(image);
  report(failed ? STATUS_FAILED_IMAGE : STATUS_OK, "an atomic subroutine", stat, NULL, 0);
  if (failed) return NULL;
  char *base = coarray_on(coarray, image);
  if (!LIKELY(offset < coarray->size))
    fatal("an atomic variable on image %d is outside the coarray", image + 1);
  return (Atom *)(base + offset);
}

void _gfortran_caf_atomic_define(Coarray *coarray, size_t offset, int index, int32_t *value,
                                 int *stat) {
  Atom *atom = atom_at(coarray, offset, index, stat);
  if (atom) atomic_store(atom, *value);
}

void _gfortran_caf_atomic_ref(Coarray *coarray, size_t offset, int index, int32_t *value,
                              int *stat) {
  Atom *atom = atom_at(coarray, offset, index, stat);
  if (atom) note_poll(atom, *value = atomic_load(atom));
}

void _gfortran_caf_atomic_cas(Coarray *coarray, size_t offset, int index, int32_t *old,
                              int32_t *compare, int32_t *replacement, int *stat) {
  Atom *atom = atom_at(coarray, offset, index, stat);
  if (!atom) return;
  int32_t seen = *compare;
  if (!atomic_compare_exchange_strong(atom, &seen, *replacement)) note_poll(atom, seen);
  *old = seen;
}

void _gfortran_caf_atomic_op(AtomicOperation operation, Coarray *coarray, size_t offset, int index,
                             int32_t *value, int32_t *old, int *stat) {
  Atom *atom = atom_at(coarray, offset, index, stat);
  if (!atom) return;
  int32_t before = operation == ATOMIC_ADD   ? atomic_fetch_add(atom, *value)
                   : operation == ATOMIC_AND ? atomic_fetch_and(atom, *value)
                   : operation == ATOMIC_OR  ? atomic_fetch_or(atom, *value)
                                             : atomic_fetch_xor(atom, *value);
  if (old) *old = before;
}
