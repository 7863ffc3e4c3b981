// The bridge describes a reference in a note while its image index is evaluated, just before the
// access. Notes are reused in turn, so those of the references in its cosubscripts do no harm.
#include "bridge.h"
#include "gfortran/accessors/accessors.h"

Note notes[NOTES];

// Note 0 stays empty, for references that need none.
static Note *new_note(int team_offset) {
  static int last;
  last = last == NOTES - 1 ? 1 : last + 1;
  notes[last].team_offset = team_offset;
  notes[last].dummy.base = NULL;
  return &notes[last];
}

static int field_of(const Note *note) { return (int)(note - notes) << NOTE_SHIFT; }

int coracle_note_team(int team_offset) { return field_of(new_note(team_offset)); }

// The coarray is reached through an allocatable stand-in, whose accessors assume a first stride
// of 1. So the stand-in has one more dimension, of one element.
int coracle_note_dummy_(int team_offset, const void *container, const ptrdiff_t *lower) {
  const Descriptor *given = container; // a polymorphic argument begins with its descriptor
  Note *note = new_note(team_offset);
  Descriptor *dummy = &note->dummy;
  memcpy(dummy, given, offsetof(Descriptor, bounds));
  dummy->rank++;
  dummy->offset = -1;
  dummy->bounds[0] = (Bounds){1, 1, 1};
  for (int d = 0; d < given->rank; d++) {
    Bounds bounds = given->bounds[d];
    bool is_assumed_size = d == given->rank - 1 && bounds.upper == -1;
    dummy->bounds[d + 1] =
        (Bounds){bounds.stride, lower[d],
                 is_assumed_size ? INT32_MAX : lower[d] + bounds.upper - bounds.lower};
    dummy->offset -= bounds.stride * lower[d];
  }
  return field_of(note);
}

SYNONYMS(coracle_note_dummy);
