// The executable's own `malloc` and its kin, which take the place of the C library's for the whole
// process. Each thread keeps a few small chunks of each class, and takes the lock only to trade a
// batch of them. To the lists of chunks.h, a chunk in such a cache is in use.
#include "memory/allocator.h"

#include "memory/arena.h"
#include "memory/chunks.h"

#include <errno.h>
#include <malloc.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_CACHED = 32 << 10, CACHED_CLASSES = 105, BATCH_BYTES = 4 << 10, LARGEST_BATCH = 64 };
static const size_t largest_request = (size_t)1 << 56;

typedef struct {
  Chunk *first;
  size_t room; // for how many more; 0 also before the thread first takes the lock
} Cache;

#define PER_THREAD static _Thread_local __attribute__((tls_model("initial-exec")))
PER_THREAD Cache caches[CACHED_CLASSES];
PER_THREAD bool is_registered;

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_key_t thread_end;
static Watcher *watcher;

size_t __sanitizer_get_allocated_size(const volatile void *block) __attribute__((weak));

void allocator_lock(void) { pthread_mutex_lock(&mutex); }
void allocator_unlock(void) { pthread_mutex_unlock(&mutex); }

static size_t batch_of(size_t class) {
  size_t count = BATCH_BYTES / class_size(class);
  return count < 1 ? 1 : count > LARGEST_BATCH ? LARGEST_BATCH : count;
}

static void push(Cache *cache, Chunk *chunk) {
  chunk->next = cache->first;
  cache->first = chunk;
  cache->room--;
}

static Chunk *pop(Cache *cache) {
  Chunk *chunk = cache->first;
  cache->first = chunk->next;
  cache->room++;
  return chunk;
}

static void empty_caches(void *unused) {
  (void)unused;
  allocator_lock();
  for (Cache *cache = caches; cache < caches + CACHED_CLASSES; cache->room = 0, cache++)
    while (cache->first) chunk_give(pop(cache));
  allocator_unlock();
  is_registered = false;
}

static void create_key(void) { pthread_key_create(&thread_end, empty_caches); }

static void register_thread(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  is_registered = true;
  for (size_t class = class_below(SMALLEST_CHUNK); class < CACHED_CLASSES; class ++)
    caches[class].room = 2 * batch_of(class) + 2;
  pthread_once(&once, create_key);
  pthread_setspecific(thread_end, caches);
}

static size_t chunk_size_for(size_t size) {
  return size <= SMALLEST_CHUNK - HEADER ? SMALLEST_CHUNK
                                         : (size + 2 * HEADER - 1) & -(size_t)HEADER;
}

static void *block_or_error(Chunk *chunk) {
  if (!chunk) errno = ENOMEM;
  return chunk ? block_of(chunk) : NULL;
}

// AddressSanitizer starts before all else and calls `malloc`, while no function of the C library
// that it stands in front of can yet be called.
static _Alignas(HEADER) char earliest[256 << 10];
static bool has_started;

static void note_start(void) { has_started = true; }

__attribute__((section(".preinit_array"),
               used)) static void (*const before_libraries)(void) = note_start;

static void *allocate_early(size_t size, char **zeros) {
  static size_t used;
  if (size > sizeof earliest || chunk_size_for(size) > sizeof earliest - used) return NULL;
  Chunk *chunk = (Chunk *)(earliest + used);
  used += chunk->size = chunk_size_for(size);
  return *zeros = block_of(chunk);
}

static __attribute__((noinline)) void *refill(size_t class, char **zeros) {
  if (!has_started) return allocate_early(class_size(class), zeros);
  if (!is_registered) register_thread();
  size_t size = class_size(class);
  allocator_lock();
  Chunk *chunk = chunk_take(size, batch_of(class), zeros);
  // From the end, so that blocks are handed out in the order of their addresses.
  for (size_t count = chunk ? size_of(chunk) / size : 0; count > 1 && caches[class].room; count--)
    push(&caches[class], chunk_split(chunk, (count - 1) * size));
  allocator_unlock();
  return block_or_error(chunk);
}

// A copy is slow if its target lies just past its source within a page. So neighbours of a size
// that is nearly a multiple of a page are set well apart there, by whole cache lines.
static size_t staggered(size_t size) {
  enum { LINE = 64, PAGE = 4096, NEAR = 256, STEP = 1024 + LINE };
  size = (size + LINE - 1) & -(size_t)LINE;
  return (size + NEAR) % PAGE < 2 * NEAR ? size + STEP : size;
}

static __attribute__((noinline)) void *allocate_large(size_t size, char **zeros) {
  if (!has_started) return allocate_early(size, zeros);
  allocator_lock();
  Chunk *chunk =
      size < largest_request ? chunk_take(staggered(chunk_size_for(size)), 1, zeros) : NULL;
  allocator_unlock();
  return block_or_error(chunk);
}

// `zeros` is left alone for a block from the cache.
static inline void *allocate(size_t size, char **zeros) {
  if (size > LARGEST_CACHED - HEADER) return allocate_large(size, zeros);
  size_t class = class_above(chunk_size_for(size));
  return LIKELY(caches[class].first) ? block_of(pop(&caches[class])) : refill(class, zeros);
}

void *malloc(size_t size) {
  char *zeros;
  return allocate(size, &zeros);
}

static __attribute__((noinline)) void give_back(Chunk *chunk) {
  if (chunk->size & WATCHED && !watcher(block_of(chunk))) return;
  if (!is_registered) register_thread();
  size_t class = class_below(size_of(chunk));
  allocator_lock();
  chunk_give(chunk);
  if (class < CACHED_CLASSES && !caches[class].room)
    for (size_t count = batch_of(class); count > 0; count--) chunk_give(pop(&caches[class]));
  allocator_unlock();
}

// A block from before the images started, or of another image, is left alone.
void free(void *block) {
  if (!is_in_own_slice(block)) return;
  Chunk *chunk = chunk_of(block);
  size_t class = class_below(chunk->size);
  if (LIKELY(class < CACHED_CLASSES && !(chunk->size & WATCHED) && caches[class].room))
    push(&caches[class], chunk);
  else
    give_back(chunk);
}

void *calloc(size_t count, size_t each) {
  size_t size;
  char *zeros = NULL,
       *block = allocate(__builtin_mul_overflow(count, each, &size) ? SIZE_MAX : size, &zeros);
  if (block && zeros != block)
    memset(block, 0, zeros && zeros < block + size ? (size_t)(zeros - block) : size);
  return block;
}

// AddressSanitizer's `strdup` and the like allocate by themselves.
size_t malloc_usable_size(void *block) {
  if (arena_holds(block) || (uintptr_t)block - (uintptr_t)earliest < sizeof earliest)
    return size_of(chunk_of(block)) - HEADER;
  return block && __sanitizer_get_allocated_size ? __sanitizer_get_allocated_size(block) : 0;
}

static bool resize(Chunk *chunk, size_t size) {
  size_t before = size_of(chunk);
  if (size <= before &&
      (size > before / 2 || before - size < SMALLEST_CHUNK || chunk->size & WATCHED))
    return true;
  if (size <= LARGEST_CACHED) return false;
  allocator_lock();
  if (size < before) chunk_give(chunk_split(chunk, size));
  bool done = size < before || chunk_grow(chunk, size);
  allocator_unlock();
  return done;
}

void *realloc(void *block, size_t size) {
  if (is_in_own_slice(block) && size < largest_request &&
      resize(chunk_of(block), chunk_size_for(size)))
    return block;
  char *zeros, *moved = allocate(size, &zeros);
  if (!moved || !block) return moved;
  size_t before = malloc_usable_size(block);
  memcpy(moved, block, before < size ? before : size);
  free(block);
  return moved;
}

void *memalign(size_t alignment, size_t size) {
  char *zeros;
  if (alignment <= HEADER || size >= largest_request) return allocate(size, &zeros);
  if (alignment >= largest_request) return block_or_error(NULL);
  alignment = (size_t)2 << (63 - __builtin_clzl(alignment - 1));
  allocator_lock();
  Chunk *padding = chunk_take(chunk_size_for(size) + alignment + SMALLEST_CHUNK, 1, &zeros),
        *chunk = NULL;
  if (padding) {
    uintptr_t least = (uintptr_t)block_of(padding) + SMALLEST_CHUNK;
    chunk = chunk_split(padding, SMALLEST_CHUNK + (-least & (alignment - 1)));
    chunk_give(padding);
  }
  allocator_unlock();
  return block_or_error(chunk);
}

void *aligned_alloc(size_t alignment, size_t size) { return memalign(alignment, size); }
void *valloc(size_t size) { return memalign(page_size(), size); }
void *pvalloc(size_t size) {
  return valloc(size < largest_request ? (size + page_size() - 1) & -page_size() : size);
}

int posix_memalign(void **result, size_t alignment, size_t size) {
  if (alignment < sizeof(void *) || alignment & (alignment - 1)) return EINVAL;
  void *block = memalign(alignment, size);
  if (block) *result = block;
  return block ? 0 : ENOMEM;
}

void allocator_enter_image(void) {
  memset(caches, 0, sizeof caches);
  is_registered = false;
  chunks_reset();
  arena_enter();
}

void allocator_watch(void *block, Watcher *may_free) {
  allocator_lock();
  watcher = may_free;
  chunk_of(block)->size |= WATCHED;
  allocator_unlock();
}
