// END TEAM deallocates the coarrays that were allocated in the team. Lowered source deallocates
// those that it can name. The variable of any other is found by the address that it holds.
#include "lowered/words.h"
#include "memory/chunks.h"

#include <stdlib.h>

void coracle_destroy(const DynamicType *type, void *address, int64_t count, bool is_array);

static void destroy(Coarray *coarray) {
  char *base = coarray->base;
  if (coarray->type.information && coarray->size)
    coracle_destroy(&coarray->type, base, (int64_t)(coarray->size / coarray->type.size),
                    coarray->rank > 0);
  free(base);
}

void coracle_end_team(bool has_stat) {
  end_segment();
  Status status = team_end();
  // Without the synchronisation, other images may still be using the memory.
  for (size_t i = 0; i < coarray_count && status != STATUS_STOPPED_IMAGE; i++)
    if (coarrays[i]->team == current_team) coarrays[i]->freeing = FREE_AT_ONCE;
  report(status, "END TEAM", has_stat);
}

// Pointers to the coarray are cleared with its variable, as they become undefined anyway.
EXTERNAL(void, coracle_end_team_within, (const void *object)) {
  Words words = words_of(object);
  for (char **word; (word = next_word(&words));) {
    Coarray *coarray = coarray_at(*word);
    if (!coarray || coarray->freeing != FREE_AT_ONCE) continue;
    coarray->is_unheld = true;
    *word = NULL;
  }
}

// The memory is read as it lies, with the gaps that a sanitizer would guard.
__attribute__((no_sanitize("address"))) static bool clear_holders(char *start, size_t size,
                                                                  const Coarray *coarray) {
  bool found = false;
  for (char *from = start, *end; arena_next_data(&from, &end, start + size); from = end) {
    for (char **word = (char **)from; word < (char **)end; word++) {
      if (*word != coarray->base || word == &coarray->base || word == &coarray->on_image[world.me])
        continue;
      *word = NULL;
      found = true;
    }
  }
  return found;
}

static bool take_from_variable(const Coarray *coarray) {
  bool found = coarray->is_unheld;
  for (size_t i = 0; i < statics.count && !coarray->is_unheld; i++)
    found |= clear_holders(static_on(statics.segments[i].start, world.me), statics.segments[i].size,
                           coarray);
  return found || clear_holders(arena.start, (size_t)(chunks_end() - arena.start) & -sizeof(void *),
                                coarray);
}

// A final subroutine may allocate or deallocate others, so the search begins again after each.
static Coarray *next_to_end(void) {
  for (size_t i = 0; i < coarray_count; i++) {
    Coarray *coarray = coarrays[i];
    if (coarray->team != current_team || coarray->freeing != FREE_AT_ONCE) continue;
    if (take_from_variable(coarray)) return coarray;
    // Only a variable on the stack that is out of reach holds it; it ends with that variable.
    coarray->team = NULL;
  }
  return NULL;
}

void coracle_leave_team(void) {
  for (Coarray *coarray; (coarray = next_to_end());) destroy(coarray);
  current_team = current_team->parent;
  publish_shifts();
}
