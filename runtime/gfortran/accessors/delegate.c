// Runs an accessor on the image that owns the data, in a thread that otherwise sleeps.
//
// Each image has a desk. A caller fills its own, stores the owner in `asks` and rings the owner's
// bell. The owner's thread reads its bell, serves every desk that asks for it, clears `asks`, and
// sleeps unless the bell has changed. All these accesses are sequentially consistent. Neither side
// holds anything, and a caller looks at intervals whether the owner has failed.
#include "gfortran/accessors/accessors.h"

#include <linux/futex.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

typedef enum { TASK_GET, TASK_PUT, TASK_TEST } Task;

typedef struct {
  _Alignas(CACHE_LINE) _Atomic uint32_t bell;
  _Alignas(CACHE_LINE) _Atomic uint32_t asks; // 1 + the owner, or 0
  Task task;
  Site site;
  Value value;
  Descriptor array;
  bool result;
} Desk;

static Desk *desks;

// Before any coarray is registered, and so before the images are forked.
__attribute__((constructor(101))) static void map_desks(void) {
  desks = mmap(NULL, MAX_IMAGES * sizeof *desks, PROT_READ | PROT_WRITE,
               MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (desks == MAP_FAILED) fatal("out of memory");
}

static void futex(_Atomic uint32_t *word, int operation, uint32_t value,
                  const struct timespec *limit) {
  syscall(SYS_futex, word, operation, value, limit, NULL, 0);
}

static void *fetched(const void *address, size_t size, int image) {
  void *copy = private_allocate(1, size);
  if (size) image_read(copy, address, size, image);
  return copy;
}

// Returns what must be freed once the caller has read the result.
static void *perform(Desk *desk, int caller) {
  Site *site = &desk->site;
  Value *value = &desk->value;
  void *left = NULL;
  site->subscripts = fetched(site->subscripts, site->subscripts_size, caller);
  if (desk->task == TASK_PUT)
    value->data = desk->array.base = fetched(value->data, value->size, caller);
  if (has_failed(caller)) {
    // What was fetched may be zeros.
  } else if (desk->task == TASK_PUT) {
    run_setter(site, value);
  } else if (desk->task == TASK_TEST) {
    desk->result = run_tester(site);
  } else {
    value->data = desk->array.base = NULL;
    if (run_getter(site, value)) left = value->array ? value->array->base : value->data;
  }
  if (desk->task == TASK_PUT) free(value->data);
  free(site->subscripts);
  return left;
}

static void *serve(void *unused) {
  void **results = private_allocate((size_t)world.count, sizeof *results);
  for (_Atomic uint32_t *bell = &desks[world.me].bell;;) {
    uint32_t seen = atomic_load(bell);
    for (int caller = 0; caller < world.count; caller++) {
      Desk *desk = &desks[caller];
      if (atomic_load(&desk->asks) != (uint32_t)world.me + 1) continue;
      free(results[caller]);
      results[caller] = perform(desk, caller);
      atomic_store(&desk->asks, 0);
      futex(&desk->asks, FUTEX_WAKE, 1, NULL);
    }
    futex(bell, FUTEX_WAIT, seen, NULL);
  }
  return unused;
}

void start_serving(void) {
  static bool serving;
  if (serving || world.count == 1) return;
  serving = true;
  // The program's signal handlers belong to its own thread.
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  pthread_t thread;
  int error = pthread_create(&thread, NULL, serve, NULL);
  pthread_sigmask(SIG_SETMASK, &before, NULL);
  if (error) fatal("cannot start the thread that serves components: %s", strerror(error));
}

// NULL if the owner has failed.
static Desk *ask(Task task, const Site *site, const Value *value) {
  static const struct timespec interval = {.tv_nsec = 10 * 1000 * 1000};
  Desk *desk = &desks[world.me];
  uint32_t owner = (uint32_t)site->image + 1;
  if (has_failed(site->image)) return NULL;
  desk->task = task;
  desk->site = *site;
  desk->value = *value;
  if (value->array) {
    copy_descriptor(&desk->array, value->array);
    desk->value.array = &desk->array;
  }
  atomic_store(&desk->asks, owner);
  atomic_fetch_add(&desks[site->image].bell, 1);
  futex(&desks[site->image].bell, FUTEX_WAKE, 1, NULL);
  while (atomic_load(&desk->asks) && !has_failed(site->image))
    futex(&desk->asks, FUTEX_WAIT, owner, &interval);
  return atomic_exchange(&desk->asks, 0) ? NULL : desk;
}

bool delegate_get(const Site *site, Value *value) {
  const Desk *desk = ask(TASK_GET, site, value);
  if (desk) *value = desk->value;
  return desk;
}

bool delegate_put(const Site *site, const Value *value) { return ask(TASK_PUT, site, value); }

bool delegate_test(const Site *site) {
  const Desk *desk = ask(TASK_TEST, site, &(Value){0});
  return desk && desk->result;
}
