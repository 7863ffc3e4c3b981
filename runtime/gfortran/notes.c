// The bridge describes a reference in a note while its image index is evaluated, just before the
// access. Notes are reused in turn, so those of the references in its cosubscripts do no harm.
#include "gfortran/notes.h"
#include "bridge.h"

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

int coracle_note_dummy_(int team_offset, const void *container, const ptrdiff_t *lower) {
  Note *note = new_note(team_offset);
  Descriptor *dummy = &note->dummy;
  copy_descriptor(dummy, container);
  for (int d = 0; d < dummy->rank; d++) {
    Bounds *bounds = &dummy->bounds[d];
    bool is_assumed_size = d == dummy->rank - 1 && bounds->upper == -1;
    bounds->upper = is_assumed_size ? INT32_MAX : lower[d] + bounds->upper - bounds->lower;
    bounds->lower = lower[d];
  }
  return field_of(note);
}

SYNONYMS(coracle_note_dummy);

int coracle_note_dummy_class_(int team_offset, const void *container, const ptrdiff_t *lower) {
  return coracle_note_dummy_(team_offset, container, lower);
}

SYNONYMS(coracle_note_dummy_class);
