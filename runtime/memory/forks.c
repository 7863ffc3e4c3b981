// The child copies the shared pages into private ones at the same addresses, before anything else
// runs in it. The parent holds the allocator's lock and waits meanwhile, until the child closes its
// end of a pipe or dies. `system` and `posix_spawn` copy nothing, and come nowhere near this.
#include "memory/forks.h"

#include "memory/allocator.h"
#include "memory/arena.h"
#include "memory/chunks.h"
#include "memory/statics.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

enum { CANNOT_RUN = 127 };

static bool is_sharing;
static _Thread_local int copying[2];

void forks_guard(void) { is_sharing = true; }

// `alias` is the same memory, at the address by which the arena knows it.
__attribute__((no_sanitize("address"))) static void make_private(char *start, char *alias,
                                                                 size_t size) {
  char *copy =
      mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (copy == MAP_FAILED) _exit(CANNOT_RUN);
  for (char *from = alias, *end; arena_next_data(&from, &end, alias + size);)
    for (; from < end; from += sizeof(uint64_t))
      *(uint64_t *)(copy + (from - alias)) = *(volatile uint64_t *)from;
  if (mremap(copy, size, size, MREMAP_MAYMOVE | MREMAP_FIXED, start) != start) _exit(CANNOT_RUN);
}

static void before_fork(void) {
  allocator_lock();
  if (is_sharing && pipe2(copying, O_CLOEXEC) != 0) copying[0] = copying[1] = -1;
}

static void in_parent(void) {
  if (is_sharing) {
    int error = errno;
    close(copying[1]);
    for (char nothing; read(copying[0], &nothing, 1) < 0 && errno == EINTR;) continue;
    close(copying[0]);
    errno = error;
  }
  allocator_unlock();
}

static void in_child(void) {
  if (is_sharing) {
    if (copying[0] < 0) _exit(CANNOT_RUN);
    for (const Segment *segment = statics.segments; segment < statics.segments + statics.count;
         segment++)
      make_private(segment->start, static_on(segment->start, world.me), segment->size);
    char *end = page_above(chunks_end());
    if (end > arena.start) make_private(arena.start, arena.start, (size_t)(end - arena.start));
    arena_leave(end);
    is_sharing = false;
    close(copying[0]);
    close(copying[1]);
  }
  allocator_unlock();
}

// The handlers that are registered first run last before a fork, and first after it.
static void register_handlers(void) { pthread_atfork(before_fork, in_parent, in_child); }

__attribute__((section(".preinit_array"),
               used)) static void (*const before_libraries)(void) = register_handlers;
