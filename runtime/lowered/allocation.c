// ALLOCATE of coarrays. The compiler allocates and initialises each as an ordinary variable, and
// lowered source then offers it here. The images exchange addresses, which synchronises them.
#include "lowered/face.h"
#include "memory/allocator.h"

#include <stdlib.h>
#include <string.h>

// The most coarrays that one statement may allocate.
enum { MOST_OFFERED = 1024 };

typedef struct {
  char *memory;
  size_t size;
} Allocation;

static Coarray *offered[MOST_OFFERED];
static size_t offer_count;
static bool was_allocated;

static void offer(const void *object, bool is_class, const int64_t *cobounds, int64_t count) {
  View view;
  describe_object(&view, object, is_class, 0);
  if (coarray_holding(view.base)) {
    was_allocated = true;
    return;
  }
  if (!is_in_own_slice(view.base)) fatal("ALLOCATE: another `malloc` than the runtime's is in use");
  if (offer_count == MOST_OFFERED)
    fatal("ALLOCATE: one statement has over %d coarrays", MOST_OFFERED);
  Coarray *coarray =
      private_allocate(1, sizeof *coarray + (size_t)world.count * sizeof *coarray->on_image);
  coarray->on_image[world.me] = coarray->base = view.base;
  coarray->size = view_count(&view) * view.type.size;
  coarray->rank = view.rank;
  coarray->team = current_team;
  if (is_class) coarray->type = dynamic_type_of(object);
  memcpy(coarray->cobounds, cobounds, (size_t)count * sizeof *cobounds);
  offered[offer_count++] = coarray;
  check_offer(&view, cobounds, count);
}

EXTERNAL(void, coracle_offer, (const void *object, const int64_t *cobounds, int64_t count)) {
  offer(object, false, cobounds, count);
}

EXTERNAL(void, coracle_offer_class, (const void *object, const int64_t *cobounds, int64_t count)) {
  offer(object, true, cobounds, count);
}

// A failed image's part has no defined value, and what is put there must do no harm.
static char *stand_in_for(Coarray *coarray) {
  if (!coarray->stand_in) coarray->stand_in = private_allocate(1, coarray->size);
  return coarray->stand_in;
}

// `coarray` is NULL if this image has none to offer.
static Status exchange(Coarray *coarray) {
  Team *team = current_team;
  Allocation own = coarray ? (Allocation){coarray->base, coarray->size} : (Allocation){0};
  Status status = team_meet(team, &own, sizeof own, "ALLOCATE");
  if (!coarray) return STATUS_NO_MEMORY;
  for (int position = 0; position < team->size && status != STATUS_STOPPED_IMAGE; position++) {
    const Allocation *other = team_message(team, position);
    if (other && !other->memory) return STATUS_NO_MEMORY;
    if (other && other->size != own.size)
      fatal("ALLOCATE: the coarray has %zu bytes here but %zu on image %d", own.size, other->size,
            team->images[position] + 1);
    if (other) arena_attach(other->memory, other->size);
    coarray->on_image[team->images[position]] = other ? other->memory : stand_in_for(coarray);
  }
  return status;
}

// Succeeds on all active images or on none. Failed images do not prevent it.
void coracle_allocate(int64_t count, int64_t own_stat, bool has_stat) {
  end_segment();
  check_meeting(current_team, "ALLOCATE");
  Status status = STATUS_OK;
  for (size_t i = 0; i < (size_t)count; i++) {
    Status latest = exchange(own_stat == 0 && i < offer_count ? offered[i] : NULL);
    if (latest && status != STATUS_NO_MEMORY && status != STATUS_STOPPED_IMAGE) status = latest;
  }
  for (size_t i = 0; i < offer_count; i++) {
    if (status == STATUS_NO_MEMORY) {
      free(offered[i]->stand_in);
      free(offered[i]);
    } else {
      register_coarray(offered[i]);
      allocator_watch(offered[i]->base, may_free_coarray);
    }
  }
  if (was_allocated) status = STATUS_ALLOCATED;
  offer_count = was_allocated = 0;
  report(status, "ALLOCATE", has_stat);
}
