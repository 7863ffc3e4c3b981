// The synchronisation before a coarray is deallocated. The compiler frees it as an ordinary
// variable.
//
// That must come after the images have met, and so must the end of its components. So lowered
// source first says which coarrays are about to end, and has the images meet. Where it cannot know
// of one, `free` has them meet.
#include "lowered/words.h"

static bool is_any_ending;

bool may_free_coarray(void *base) {
  Coarray *coarray = coarray_holding(base);
  if (coarray->freeing == FREE_IS_REFUSED) {
    note_refused_free(coarray);
    return false;
  }
  if (coarray->freeing != FREE_AT_ONCE) {
    end_segment();
    check_meeting(current_team, "DEALLOCATE");
    Status status = team_sync(current_team, "DEALLOCATE");
    if (coarray->freeing == FREE_SYNCHRONISES) report(status, "DEALLOCATE", false);
  }
  forget_coarray(coarray);
  return true;
}

static void mark_ending(Coarray *coarray, Freeing freeing) {
  if (!coarray) return;
  coarray->freeing = freeing;
  is_any_ending = true;
}

EXTERNAL(void, coracle_ending, (const void *object)) {
  mark_ending(coarray_holding(address_of(object)), FREE_AT_ONCE);
}

ALSO_FOR_CLASS(coracle_ending);

// The structure's final subroutine may yet use its coarrays, so the images meet again afterwards.
EXTERNAL(void, coracle_ending_within, (const void *object)) {
  Words words = words_of(object);
  for (char **word; (word = next_word(&words));)
    mark_ending(coarray_at(*word), FREE_SYNCHRONISES_QUIETLY);
}

static void unmark_all(void) {
  for (size_t i = 0; i < coarray_count; i++) coarrays[i]->freeing = FREE_SYNCHRONISES;
}

// False if the coarrays must stay: without the synchronisation, other images may still be using
// them.
HELPER bool meet(const char *statement, bool has_stat) {
  is_any_ending = false;
  end_segment();
  check_meeting(current_team, statement);
  Status status = team_sync(current_team, statement);
  if (status == STATUS_STOPPED_IMAGE) unmark_all();
  report(status, statement, has_stat);
  return status != STATUS_STOPPED_IMAGE;
}

bool coracle_deallocate(bool has_stat) {
  report(STATUS_OK, "DEALLOCATE", has_stat);
  return !is_any_ending || meet("DEALLOCATE", has_stat);
}

void coracle_leave_scope(void) {
  if (is_any_ending) meet("DEALLOCATE", false);
}

bool coracle_move_alloc(bool has_stat) { return meet("MOVE_ALLOC", has_stat); }

// Whether it is to be deallocated: at END TEAM, or because ALLOCATE has failed on some image.
EXTERNAL(bool, coracle_is_over, (const void *object)) {
  const Coarray *coarray = coarray_holding(address_of(object));
  return !coarray || coarray->freeing == FREE_AT_ONCE;
}

ALSO_FOR_CLASS(coracle_is_over);
