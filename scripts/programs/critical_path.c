// Counts the cache lines that move on the longest chain of a barrier, and of a sum of one number.
// Usage: critical_path IMAGES
//
// The core's own meeting code is compiled with -fsanitize=thread, and the hooks are here. Images
// are coroutines, each with a cache of its own. One that reads a line that it does not hold, or
// writes one that another holds, goes one step beyond both itself and the line's last writer.
#include "core/collectives.h"
#include "core/teams.h"
#include "core/wait.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ucontext.h>

enum { MOST_IMAGES = 1024, STACK_BYTES = 64 << 10, ROUNDS = 8 };

typedef struct {
  long depth;
  int holder_count;
  bool is_held[MOST_IMAGES];
} Line;

static char *shared;
static size_t shared_size;
static Line **lines;
static long depths[MOST_IMAGES];
static Team teams[MOST_IMAGES];
static ucontext_t scheduler, images[MOST_IMAGES];
static int running;
static void (*operation)(void);

static void touch(const volatile void *address, bool writes) {
  size_t offset = (uintptr_t)address - (uintptr_t)shared;
  if (offset >= shared_size) return;
  Line **place = &lines[offset / CACHE_LINE],
       *line = *place ? *place : (*place = calloc(1, sizeof *line));
  long *depth = &depths[world.me];
  if (!line->is_held[world.me] || (writes && line->holder_count > 1))
    *depth = (*depth > line->depth ? *depth : line->depth) + 1;
  if (writes) *line = (Line){.depth = *depth};
  line->holder_count += !line->is_held[world.me];
  line->is_held[world.me] = true;
}

#define HOOKS(size)                                                                                \
  void __tsan_read##size(void *address) { touch(address, false); }                                 \
  void __tsan_write##size(void *address) { touch(address, true); }
#define ATOMIC_HOOKS(bits)                                                                         \
  uint##bits##_t __tsan_atomic##bits##_load(uint##bits##_t *word) {                                \
    touch(word, false);                                                                            \
    return *word;                                                                                  \
  }                                                                                                \
  void __tsan_atomic##bits##_store(uint##bits##_t *word, uint##bits##_t value) {                   \
    touch(word, true);                                                                             \
    *word = value;                                                                                 \
  }

HOOKS(1)
HOOKS(4)
HOOKS(8)
HOOKS(16)
HOOKS(_range)
ATOMIC_HOOKS(32)
ATOMIC_HOOKS(64)

void __tsan_init(void) {}
void __tsan_atomic_thread_fence(void) {}

void __wrap_wait_more(Wait *wait) {
  (void)wait;
  swapcontext(&images[world.me], &scheduler);
}

static void barrier(void) {
  if (team_sync(current_team, "SYNC ALL")) abort();
}

static void add(const Operation *unused, void *left, const void *right, size_t count) {
  (void)unused, (void)count;
  *(long *)left += *(const long *)right;
}

static void sum(void) {
  long value = world.me + 1;
  Operation addition = {.combine = add, .element_size = sizeof value};
  if (collective_reduce(&value, 1, &addition, EVERY_POSITION, "CO_SUM") ||
      value != world.count * (world.count + 1L) / 2)
    abort();
}

static void run_image(void) {
  for (int round = 0; round < ROUNDS; round++) operation();
  running--;
  images[world.me].uc_link = NULL;
}

static void prepare_image(int image) {
  static char *stacks[MOST_IMAGES];
  if (!stacks[image]) stacks[image] = malloc(STACK_BYTES);
  getcontext(&images[image]);
  images[image].uc_stack = (stack_t){.ss_sp = stacks[image], .ss_size = STACK_BYTES};
  images[image].uc_link = &scheduler;
  makecontext(&images[image], run_image, 0);
}

// The greatest depth after more rounds.
static long run_all(void) {
  for (int image = 0; image < world.count; image++) prepare_image(image);
  for (running = world.count, world.me = 0; running; world.me = (world.me + 1) % world.count) {
    current_team = &teams[world.me];
    if (images[world.me].uc_link) swapcontext(&scheduler, &images[world.me]);
  }
  long deepest = 0;
  for (int image = 0; image < world.count; image++)
    deepest = depths[image] > deepest ? depths[image] : deepest;
  return deepest;
}

static double steps_of(void (*measured)(void)) {
  operation = measured;
  long warm = run_all();
  return (double)(run_all() - warm) / ROUNDS;
}

int main(int count, char **arguments) {
  static int members[MOST_IMAGES];
  static Seat *seats[MOST_IMAGES];
  world.count = count == 2 ? atoi(arguments[1]) : 0;
  if (world.count < 1 || world.count > MOST_IMAGES) return 2;
  shared_size = sizeof(Control) + (size_t)world.count * (sizeof(Image) + sizeof(Seat));
  shared = map_shared(shared_size);
  lines = calloc(shared_size / CACHE_LINE, sizeof *lines);
  world.control = (Control *)shared;
  world.images = (Image *)(world.control + 1);
  for (int image = 0; image < world.count; image++) {
    members[image] = image;
    seats[image] = (Seat *)(world.images + world.count) + image;
    teams[image] = (Team){.size = world.count, .me = image, .images = members, .seats = seats};
  }
  printf("%g ", steps_of(barrier));
  printf("%g\n", steps_of(sum));
}
