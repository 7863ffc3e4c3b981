#include "memory/arena.h"

#include "core/status.h"

#include <errno.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

Arena arena;

// An untouched array costs nothing, so all of them together may exceed the machine's memory.
enum { GROWTH = 1 << 20, SLICE_OVER_MEMORY = 64, READ_WRITE = PROT_READ | PROT_WRITE };

static bool is_private = true;
static int file = -1; // the slices, and then the extra region; -1 if they are anonymous memory
static char *private_slice, *extra_region;
static size_t private_size, extra_size, largest_block = SIZE_MAX;
static _Atomic size_t *extents; // how much each image has mapped, if that is on demand
static size_t *attached;        // how much of that is mapped here

uintptr_t page_size(void) { return (uintptr_t)getpagesize(); }

// Linux puts nothing between 3/8 and 5/8 of the address space unless it is asked to.
static uintptr_t sixteenth(void) {
  return ((uintptr_t)__builtin_frame_address(0) / 16) & -(uintptr_t)GROWTH;
}

static bool map_exactly(char *address, size_t size, int flags, int source, size_t offset) {
  char *got = mmap(address, size, READ_WRITE, flags, source, (off_t)offset);
  if (got != address && got != MAP_FAILED) munmap(got, size);
  return got == address;
}

static bool map_slices(char *address, size_t size, int flags) {
  flags |= MAP_SHARED | MAP_NORESERVE | (file < 0 ? MAP_ANONYMOUS : 0);
  if (!map_exactly(address, size, flags, file, (size_t)(address - arena.slices))) return false;
  madvise(address, size, MADV_DONTDUMP);
  return true;
}

void arena_open(void) {
  arena.size = private_size = sixteenth();
  arena.start = arena.mapped_end = private_slice = (char *)(6 * private_size);
}

static size_t slice_size(void) { return arena.slices_size / (size_t)world.count; }

static void set_slice_size(size_t size) {
  arena.slices_size = (size & -(size_t)GROWTH) * (size_t)world.count;
}

static _Noreturn void give_up(void) {
  fatal("cannot map memory for %d images: %s", world.count, strerror(errno));
}

// Without a file, as under `ulimit -f`, nothing can be mapped after the images have started.
static char *share_anonymously(void) {
  size_t most = address_space_limit() / 2 / (size_t)world.count;
  if (slice_size() > most) set_slice_size(most);
  while (!map_slices(arena.slices, arena.slices_size, 0)) {
    set_slice_size(slice_size() / 2);
    if (arena.slices_size == 0) give_up();
  }
  return map_shared(extra_size);
}

char *arena_share(size_t extra) {
  if (!arena.start) arena_open();
  // The race detector needs address space for its marks.
  size_t most = (CHECKING ? private_size / 4 : 2 * private_size) / (size_t)world.count;
  largest_block = machine_memory();
  set_slice_size(largest_block < most / SLICE_OVER_MEMORY ? largest_block * SLICE_OVER_MEMORY
                                                          : most);
  arena.slices = (char *)(8 * private_size);
  extra_size = extra;
  if ((file = shared_file(arena.slices_size + extra)) < 0)
    return extra_region = share_anonymously();
  arena.is_mapped_on_demand =
      address_space_limit() != SIZE_MAX || !map_slices(arena.slices, arena.slices_size, 0);
  if (arena.is_mapped_on_demand) {
    extents = map_shared((size_t)world.count * sizeof *extents);
    attached = private_allocate((size_t)world.count, sizeof *attached);
  }
  extra_region =
      mmap(NULL, extra, READ_WRITE, MAP_SHARED | MAP_NORESERVE, file, (off_t)arena.slices_size);
  if (extra_region == MAP_FAILED) give_up();
  madvise(extra_region, extra, MADV_DONTDUMP);
  return extra_region;
}

void arena_enter(void) {
  is_private = false;
  arena.size = slice_size();
  arena.start = arena.slices + (size_t)world.me * arena.size;
  arena.mapped_end = arena.start + (arena.is_mapped_on_demand ? 0 : arena.size);
}

bool arena_extend(char *end, size_t size) {
  if (size > largest_block) return false;
  if (end <= arena.mapped_end) return true;
  size_t more = ((size_t)(end - arena.mapped_end) + GROWTH - 1) & -(size_t)GROWTH;
  if (!(is_private ? map_exactly(arena.mapped_end, more, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)
                   : map_slices(arena.mapped_end, more, 0)))
    return false;
  arena.mapped_end += more;
  if (!is_private)
    atomic_store_explicit(&extents[world.me], (size_t)(arena.mapped_end - arena.start),
                          memory_order_release);
  return true;
}

void arena_release(char *start, char *end) {
  size_t size = (size_t)(end - start);
  if (madvise(start, size, is_private ? MADV_DONTNEED : MADV_REMOVE) != 0) memset(start, 0, size);
}

static size_t offset_in_file(const char *address) {
  return is_in_shared_slice(address) ? (size_t)(address - arena.slices)
                                     : arena.slices_size + (size_t)(address - extra_region);
}

void arena_map_extra(char *address, char *extra, size_t size) {
  // With an old size of zero, mremap maps the same pages again.
  if (file < 0 ? mremap(extra, 0, size, MREMAP_MAYMOVE | MREMAP_FIXED, address) != address
               : !map_exactly(address, size, MAP_SHARED | MAP_FIXED | MAP_NORESERVE, file,
                              offset_in_file(extra)))
    give_up();
}

void arena_attach(const void *address, size_t size) {
  if (!arena.is_mapped_on_demand || is_in_own_slice(address) || size == 0) return;
  char *start = page_below(address), *end = page_above((const char *)address + size);
  if (!map_slices(start, (size_t)(end - start), MAP_FIXED))
    fatal("there is no room under `ulimit -v` for %zu bytes of another image's data", size);
}

void arena_attach_image(int image) {
  if (!arena.is_mapped_on_demand) return;
  size_t extent = atomic_load_explicit(&extents[image], memory_order_acquire);
  arena_attach(arena.slices + (size_t)image * slice_size() + attached[image],
               extent - attached[image]);
  attached[image] = extent;
}

// Reading a page of a file in memory that was never written would allocate it.
bool arena_next_data(char **start, char **run_end, char *end) {
  *run_end = end;
  bool is_in_file =
      is_in_shared_slice(*start) || (uintptr_t)*start - (uintptr_t)extra_region < extra_size;
  if (*start >= end || file < 0 || !is_in_file) return *start < end;
  off_t from = (off_t)offset_in_file(*start), data = lseek(file, from, SEEK_DATA);
  if (data < 0) return errno != ENXIO;
  off_t hole = lseek(file, data, SEEK_HOLE);
  if (hole > data && hole - from < end - *start) *run_end = *start + (hole - from);
  *start += data - from;
  return *start < end;
}

void arena_leave(char *copied_end) {
  if (arena.mapped_end > copied_end) munmap(copied_end, (size_t)(arena.mapped_end - copied_end));
  arena.mapped_end = copied_end;
  is_private = true;
}

bool arena_holds(const void *address) {
  return is_in_shared_slice(address) ||
         (uintptr_t)address - (uintptr_t)private_slice < private_size;
}
