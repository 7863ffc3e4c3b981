// Atomic subroutines, all sequentially consistent. The atomic kinds have four bytes.
#include "core/wait.h"
#include "lowered/face.h"

typedef _Atomic int32_t Atom;

// NULL, after reporting, if the image has failed.
HELPER Atom *atom_at(char *given, Where where, bool has_stat) {
  profile_operation(sizeof(Atom));
  check_called_from(__builtin_return_address(0));
  bool failed = has_failed(image_at(where));
  report(failed ? STATUS_FAILED_IMAGE : STATUS_OK, "an atomic subroutine", has_stat);
  return failed ? NULL : where < 0 ? locate_shared(given, where) : locate(given, where);
}

void coracle_atomic_define(char *given, Where where, int32_t value, bool has_stat) {
  Atom *atom = atom_at(given, where, has_stat);
  check_atom_begin(atom);
  if (atom) atomic_store(atom, value);
  check_atom_end(atom, true, false);
}

int32_t coracle_atomic_ref(char *given, Where where, bool has_stat) {
  Atom *atom = atom_at(given, where, has_stat);
  int32_t value = atom ? atomic_load(atom) : 0;
  check_atom_end(atom, false, true);
  note_poll(atom, value);
  return value;
}

int32_t coracle_atomic_cas(char *given, Where where, int32_t compare, int32_t replacement,
                           bool has_stat) {
  Atom *atom = atom_at(given, where, has_stat);
  int32_t seen = compare;
  check_atom_begin(atom);
  if (atom && !atomic_compare_exchange_strong(atom, &seen, replacement)) note_poll(atom, seen);
  check_atom_end(atom, seen == compare, true);
  return seen;
}

#define UPDATE(name, operation)                                                                    \
  int32_t coracle_atomic_fetch_##name(char *given, Where where, int32_t value, bool has_stat) {    \
    Atom *atom = atom_at(given, where, has_stat);                                                  \
    check_atom_begin(atom);                                                                        \
    int32_t old = atom ? operation : 0;                                                            \
    check_atom_end(atom, true, true);                                                              \
    return old;                                                                                    \
  }                                                                                                \
  void coracle_atomic_##name(char *given, Where where, int32_t value, bool has_stat) {             \
    Atom *atom = atom_at(given, where, has_stat);                                                  \
    check_atom_begin(atom);                                                                        \
    if (atom) operation;                                                                           \
    check_atom_end(atom, true, false);                                                             \
  }

UPDATE(add, atomic_fetch_add(atom, value))
UPDATE(and, atomic_fetch_and(atom, value))
UPDATE(or, atomic_fetch_or(atom, value))
UPDATE(xor, atomic_fetch_xor(atom, value))
