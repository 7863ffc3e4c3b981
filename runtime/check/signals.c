// The clocks that travel with locks, events and atoms. Each variable's are found by its offset.
//
// Where these would grow without bound, or need a lock, they order more than the standard does.
// That may hide a race, but never makes one up.
#include "check/accesses.h"
#include "check/meetings.h"

#include <sched.h>
#include <string.h>

enum { BUCKETS = 1 << 18, MOST_BATCHES = 64 };

// Posts that have not been consumed, oldest first. The last batch takes all that find no room.
typedef struct {
  _Atomic int holder; // 1 + the image
  int first, count;
  int64_t posts, sizes[MOST_BATCHES];
  Clock clocks[];
} Queue;

typedef struct Signal {
  struct Signal *next;
  size_t key;
  Clock data[];
} Signal;

typedef enum { OF_LOCK, OF_EVENT, OF_ATOM, KINDS } Kind;

static Signal *_Atomic *buckets;
static Queue *held;

void signals_start(void) { buckets = map_sparse(BUCKETS * sizeof *buckets); }

// NULL for a variable that no other image can reach.
static void *signal_of(const void *variable, Kind kind) {
  Location location;
  if (!locate_in_shadow(variable, &location)) return NULL;
  size_t key = location.offset * KINDS + kind;
  Signal *_Atomic *bucket =
      &buckets[key * UINT64_C(0x9e3779b97f4a7c15) / (UINT64_MAX / BUCKETS + 1)];
  for (Signal *first = atomic_load(bucket), *made = NULL;;) {
    for (Signal *signal = first; signal; signal = signal->next)
      if (signal->key == key) return signal->data;
    if (!made)
      made = shared_record(sizeof *made + (kind == OF_EVENT
                                               ? sizeof(Queue) + MOST_BATCHES * clock_size()
                                               : clock_size()));
    made->key = key;
    made->next = first;
    if (atomic_compare_exchange_strong(bucket, &first, made)) return made->data;
  }
}

void check_locked(const void *lock) {
  const Clock *released = signal_of(lock, OF_LOCK);
  if (released) clock_join(now.clock, released, false);
}

void check_unlocking(const void *lock) {
  Clock *released = signal_of(lock, OF_LOCK);
  if (released) clock_copy(released, now.clock);
}

static Clock *batch_clock(Queue *queue, int batch) { return queue->clocks + batch * world.count; }

static void hold(Queue *queue) {
  for (int holder = 0; !atomic_compare_exchange_strong(&queue->holder, &holder, world.me + 1);) {
    if (holder && image_state(holder - 1) == IMAGE_ACTIVE) holder = 0;
    sched_yield();
  }
}

static void add_post(Queue *queue) {
  bool has_room = queue->count < MOST_BATCHES;
  int last = (queue->first + queue->count - !has_room) % MOST_BATCHES;
  if (has_room)
    clock_copy(batch_clock(queue, last), now.clock);
  else
    clock_join(batch_clock(queue, last), now.clock, false);
  queue->sizes[last] = has_room ? 1 : queue->sizes[last] + 1;
  queue->count += has_room;
  queue->posts++;
}

static void take_posts(Queue *queue, int64_t count, bool follows_them) {
  for (; count > 0 && queue->count > 0; count--, queue->posts--) {
    if (follows_them) clock_join(now.clock, batch_clock(queue, queue->first), false);
    if (--queue->sizes[queue->first] == 0)
      queue->first = --queue->count ? (queue->first + 1) % MOST_BATCHES : 0;
  }
}

void check_event_begin(const _Atomic int64_t *event, int64_t change) {
  check_image_control();
  if (!(held = signal_of(event, OF_EVENT))) return;
  hold(held);
  // These were posts to an earlier variable at the same address.
  take_posts(held, held->posts - atomic_load(event), false);
  if (change > 0)
    add_post(held);
  else
    take_posts(held, -change, true);
}

void check_event_end(void) {
  if (held) atomic_store(&held->holder, 0);
}

// An atom passes on the segments that have ended, and its reader follows them once its own has
// (11.6.5).
void check_atom_begin(const void *atom) {
  Clock *sent = signal_of(atom, OF_ATOM);
  if (sent) clock_join(sent, now.clock, true);
}

void check_atom_end(const void *atom, bool defines, bool fetches) {
  const Clock *sent = fetches ? signal_of(atom, OF_ATOM) : NULL;
  if (sent) clock_join(now.signalled, sent, false);
  note_access(atom, sizeof(int32_t), (Access){world.me, now.caller, defines, true});
}
