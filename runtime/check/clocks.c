#include "check/clocks.h"

#include "check/accesses.h"
#include "check/shadow.h"

enum { REMEMBERED_PLACES = 1 << 18 };

typedef struct {
  _Alignas(CACHE_LINE) _Atomic Stamp last;
  const void *places[REMEMBERED_PLACES];
} History;

Now now;

static History *histories;
static char *clocks;

static size_t clock_spacing(void) { return (clock_size() + CACHE_LINE - 1) & -(size_t)CACHE_LINE; }
static Clock *clock_of(int image) { return (Clock *)(clocks + (size_t)image * clock_spacing()); }

void clocks_start(void) {
  histories = map_sparse((size_t)world.count * sizeof *histories);
  clocks = map_sparse((size_t)world.count * clock_spacing());
}

void clocks_enter_image(void) {
  now.clock = clock_of(world.me);
  now.signalled = shared_record(clock_size());
}

Stamp new_stamp(const void *place) {
  History *own = &histories[world.me];
  Stamp stamp = atomic_fetch_add(&own->last, 1) + 1;
  own->places[stamp % REMEMBERED_PLACES] = place;
  if (stamp % OLDEST_MARK == 0) forget_old_marks(stamp);
  return stamp;
}

const void *place_of_stamp(int image, Stamp stamp, int bits) {
  Stamp age = (atomic_load(&histories[image].last) - stamp) & (((Stamp)1 << bits) - 1);
  return age < REMEMBERED_PLACES ? histories[image].places[stamp % REMEMBERED_PLACES] : NULL;
}

void clock_copy(Clock *to, const Clock *from) {
  for (int image = 0; image < world.count; image++)
    atomic_store_explicit(&to[image], entry_of(from, image), memory_order_relaxed);
}

void clock_join(Clock *to, const Clock *from, bool is_contended) {
  for (int image = 0; image < world.count; image++) {
    Stamp given = entry_of(from, image), held = entry_of(to, image);
    if (!is_contended && held < given)
      atomic_store_explicit(&to[image], given, memory_order_relaxed);
    while (is_contended && held < given && !atomic_compare_exchange_weak(&to[image], &held, given))
      continue;
  }
}

void check_image_control(void) {
  clock_join(now.clock, now.signalled, false);
  History *own = &histories[world.me];
  Stamp first = entry_of(now.clock, world.me) + 1, last = atomic_load(&own->last);
  bool are_known = last + 1 - first <= REMEMBERED_PLACES;
  if (!are_known) forget_sites();
  for (Stamp stamp = first; are_known && stamp <= last; stamp++)
    forget_site(own->places[stamp % REMEMBERED_PLACES]);
  atomic_store_explicit(&now.clock[world.me], last, memory_order_relaxed);
  now.collective = NULL;
}

// The standard does not say so, but without this no program could roll back after a failure.
void check_learn_of_failures(void) {
  for (int image = 0; image < world.count; image++) {
    if (!has_failed(image)) continue;
    clock_join(now.clock, clock_of(image), false);
    atomic_store(&now.clock[image], atomic_load(&histories[image].last));
  }
}
