// The state that all images share. It lives in one anonymous mapping made before the fork, so an
// address in it means the same in every image and nothing outlives the processes. Throughout the
// core an image is its index in the initial team, counted from 0.
#ifndef CORACLE_WORLD_H
#define CORACLE_WORLD_H

#include "core/check.h"
#include "core/profile.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#pragma GCC visibility push(hidden)

enum { CACHE_LINE = 64, MAX_IMAGES = 4096 };

#define LIKELY(condition) __builtin_expect(!!(condition), 1)

typedef enum { IMAGE_ACTIVE, IMAGE_STOPPED, IMAGE_FAILED } ImageState;

typedef struct {
  _Alignas(CACHE_LINE) _Atomic ImageState
      state; // leaves IMAGE_ACTIVE once, after the image's last store
  pid_t pid;
  int stop_code;
  // See wait.h.
  _Alignas(CACHE_LINE) const void *_Atomic sleeps_on;
  _Atomic uint32_t bell;
  _Atomic uint64_t blocked_at;
  const char *_Atomic statement;
  _Atomic int awaited_image;
  _Atomic int core; // 1 + the core on which it last yielded, or 0
} Image;

typedef struct {
  _Atomic int ended;        // never less than the number of images that are not active
  _Atomic int error_status; // ERROR_BEGUN plus the exit status, once error termination has begun
  uint64_t seed;
  _Alignas(CACHE_LINE) pthread_mutex_t output;
} Control;

enum { ERROR_BEGUN = 256 };

// How often each of two images has named the other in SYNC IMAGES. In one cache line, the store of
// one count fetches the other.
typedef struct {
  _Alignas(CACHE_LINE) _Atomic uint64_t counts[2];
} SyncPair;

// Each process has its own copy; only `me` differs.
typedef struct {
  int count, me;
  bool oversubscribed;
  bool sleeps_soon;   // see wait.h
  bool is_all_mapped; // a view of another image's data has an address that is valid here
  char *(*shared_address)(
      char *own); // by which all images see this one's data; NULL if there is none
  Control *control;
  Image *images;
  SyncPair *sync_pairs; // one for each two images, and for each image with itself
  char *heaps;
  size_t heap_size;
} World;

extern World world;

// Settles the number of images and maps what they share. Unless the core's heap `holds_coarrays`,
// it is small.
void world_prepare(bool holds_coarrays);

// Starts the images. Returns in each image, and never in the supervisor.
void world_launch(void);

// A file in memory, whose pages count against no limit until they are touched; -1 if there is none.
int shared_file(size_t size);

// In bytes, with swap.
size_t machine_memory(void);

// SIZE_MAX without `ulimit -v`.
size_t address_space_limit(void);

// Fills a seed for RANDOM_INIT.
void seed_random(uint32_t *words, size_t count, bool repeatable, bool image_distinct);

// Zeroed memory that the images will share; call it before they start.
void *map_shared(size_t size);

// Normal termination: waits for all other images to end, since they may still read this one's
// memory.
void image_stop(int code);
_Noreturn void image_fail(void);

// The first status given is the program's.
void begin_error_termination(int status);
_Noreturn void error_terminate(int status);

// Marks an image as ended and wakes all that may wait for it.
void image_ended(int image, ImageState state);

// Watches the images until all have ended, and exits with the program's status.
_Noreturn void supervise(void);

static inline ImageState image_state(int image) { return atomic_load(&world.images[image].state); }
static inline bool any_image_ended(void) { return atomic_load(&world.control->ended) != 0; }

static inline bool has_failed(int image) {
  return any_image_ended() && image_state(image) == IMAGE_FAILED;
}

static inline bool is_shared(const void *address) {
  return (uintptr_t)address - (uintptr_t)world.heaps < world.heap_size * (size_t)world.count;
}

// Where another image keeps what every image allocated in the same order.
static inline void *counterpart(void *mine, int image) {
  return (char *)mine + (ptrdiff_t)(image - world.me) * (ptrdiff_t)world.heap_size;
}

#pragma GCC visibility pop
#endif
