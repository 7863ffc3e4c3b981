// The work of each row of micro.f90 for exactly two processes, with nothing that a runtime must
// add: no index is checked, no process can fail or sleep, and every page has been touched before.
// Prints "NAME NANOSECONDS". Usage: micro_floor [DIVISOR]
#define _GNU_SOURCE
#include "pair.h"

#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { LINE = 128, DOUBLES = 131072, PIECE = 8192, RING = 128 };

typedef struct {
  _Alignas(LINE) _Atomic long count;
} Word;

typedef struct {
  _Alignas(LINE) _Atomic long rounds[2];
  double values[2][2];
} Meeting;

static struct Shared {
  Meeting meeting;
  Word events[2], counter, lock, received;
  struct {
    _Alignas(LINE) _Atomic long number;
    long value;
  } ring[RING];
  _Alignas(LINE) volatile int cells[2][256], total;
  _Alignas(4096) double big[2][DOUBLES], buffers[2][DOUBLES];
} * shared;

static long round_count;
static bool is_right = true;

// The rare yield only matters when the two share a core.
static void relax(void) {
  static unsigned spins;
#if defined(__x86_64__)
  __builtin_ia32_pause();
#endif
  if (++spins % (1 << 14) == 0) sched_yield();
}

static long await(_Atomic long *word, long least) {
  long seen;
  while ((seen = atomic_load_explicit(word, memory_order_acquire)) < least) relax();
  return seen;
}

static void publish(_Atomic long *word, long value) {
  atomic_store_explicit(word, value, memory_order_release);
}

static void barrier(void) {
  publish(&shared->meeting.rounds[second], ++round_count);
  await(&shared->meeting.rounds[!second], round_count);
}

static void barriers(int count) {
  for (int i = 0; i < count; i++) barrier();
}

static void round_trips(int count) {
  for (int i = 1; i <= count; i++) {
    if (!second) publish(&shared->events[1].count, i);
    await(&shared->events[second].count, i);
    if (second) publish(&shared->events[0].count, i);
  }
}

static void scalar_puts(int count) {
  volatile int *cells = shared->cells[!second];
  for (int i = 1, k = 0; i <= count; i++) cells[k = (5 * k + 1) & 255] = i;
}

static void scalar_gets(int count) {
  volatile int *cells = shared->cells[!second];
  int k = 0;
  for (int i = 0; i < count; i++) k = cells[k];
  is_right &= k == (77 * count & 255);
}

// Near the size of a core's cache, the C library copies pieces faster than the whole.
static void large_puts(int count) {
  for (int i = 0; i < count; i++)
    for (int at = 0; at < DOUBLES; at += PIECE) {
      static volatile size_t bytes = PIECE * sizeof(double);
      memcpy(shared->big[!second] + at, shared->buffers[second] + at, bytes);
    }
}

static void strided_puts(int count) {
  volatile double *to = shared->big[!second];
  const double *from = shared->buffers[second];
  for (int i = 0; i < count; i++)
#pragma GCC unroll 4
    for (int k = 0; k < 4096; k++) to[4 * k] = from[k];
}

static void atomic_adds(int count) {
  for (int i = 0; i < count; i++) atomic_fetch_add(&shared->counter.count, 1);
}

// A waiter that seldom looks leaves the holder its cache lines.
static void locked_increments(int count) {
  for (int i = 0; i < count; i++) {
    while (atomic_exchange_explicit(&shared->lock.count, 1, memory_order_acquire))
      for (int turn = 0; turn < 256; turn++) relax();
    shared->total = shared->total + 1;
    publish(&shared->lock.count, 0);
  }
}

static void scalar_sums(int count) {
  for (int i = 0; i < count; i++) {
    double *values = shared->meeting.values[i & 1];
    values[second] = 1 + second;
    barrier();
    is_right &= values[0] + values[1] == 3;
  }
}

static void add_into_both(double *restrict a, double *restrict b) {
  for (int k = 0; k < DOUBLES / 2; k++) a[k] = b[k] = a[k] + b[k];
}

static void large_sums(int count) {
  double *own = shared->buffers[second], value = 1 + second;
  for (int i = 0; i < count; i++) {
    for (int k = 0; k < DOUBLES; k++) own[k] = value;
    barrier();
    add_into_both(shared->buffers[0] + second * DOUBLES / 2,
                  shared->buffers[1] + second * DOUBLES / 2);
    barrier();
  }
  is_right &= own[0] == 3 && own[DOUBLES - 1] == 3;
}

static void scalar_broadcasts(int count) {
  for (long i = 1, received = 0; i <= count; i++) {
    if (second) {
      await(&shared->ring[i % RING].number, i);
      is_right &= shared->ring[i % RING].value == -i;
      publish(&shared->received.count, i);
    } else {
      if (i - received > RING) received = await(&shared->received.count, i - RING / 2);
      shared->ring[i % RING].value = -i;
      publish(&shared->ring[i % RING].number, i);
    }
  }
}

static void allocations(int count) {
  for (int i = 0; i < count; i++) {
    void *volatile block = malloc(1024 * sizeof(double));
    barriers(2);
    free(block);
  }
}

static void time_row(const char *row, void kernel(int count), int count) {
  count = shortened(count);
  barrier();
  double start = now();
  kernel(count);
  barrier();
  if (!second) printf("%s %.2f\n", row, (now() - start) / count);
}

// Left to itself, the system sometimes keeps both on one core.
static void take_own_core(void) {
  cpu_set_t given, own;
  if (sched_getaffinity(0, sizeof given, &given) != 0 || CPU_COUNT(&given) < 2) return;
  CPU_ZERO(&own);
  for (int core = 0, position = 0; position <= second; core++)
    if (CPU_ISSET(core, &given) && position++ == second) CPU_SET(core, &own);
  sched_setaffinity(0, sizeof own, &own);
}

static int measure(char *memory) {
  take_own_core();
  shared = (struct Shared *)memory;
  for (size_t at = 0; at < sizeof *shared; at += 4096)
    atomic_fetch_or((_Atomic char *)memory + at, 0);
  time_row("sync_all", barriers, 20000);
  time_row("sync_images", barriers, 20000);
  time_row("event_round_trip", round_trips, 20000);
  time_row("put_scalar", scalar_puts, 200000);
  for (int k = 0; k < 256; k++) shared->cells[second][k] = (k + 77) & 255;
  time_row("get_scalar", scalar_gets, 200000);
  time_row("put_1MiB", large_puts, 400);
  time_row("put_strided_4096", strided_puts, 100);
  time_row("atomic_add", atomic_adds, 50000);
  time_row("lock_increment", locked_increments, 10000);
  time_row("co_sum_scalar", scalar_sums, 20000);
  time_row("co_sum_1MiB", large_sums, 100);
  time_row("co_broadcast_scalar", scalar_broadcasts, 20000);
  time_row("allocate_deallocate", allocations, 1000);
  return !is_right || shared->counter.count != 2 * shortened(50000) ||
         shared->total != 2 * shortened(10000);
}

int main(int count, char **arguments) {
  return run_pair(count, arguments, sizeof *shared, measure);
}
