#include "check/shadow.h"

#include "core/status.h"
#include "memory/arena.h"
#include "memory/mirrors.h"
#include "memory/statics.h"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

Shadow shadow;

static const size_t record_bytes = (size_t)1 << 36, largest_stack = (size_t)1 << 32;

static struct {
  _Atomic uint32_t visitors;
  _Atomic size_t record_bytes;
} * used;

static char *records;
static size_t slice_size, statics_offset, stacks_offset;
static int plane_files[2];
static bool is_watching;

static void *map_file(size_t size, int *file) {
  *file = shared_file(size);
  void *memory =
      *file < 0 ? MAP_FAILED
                : mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_NORESERVE, *file, 0);
  if (memory == MAP_FAILED) fatal("-coarray-check cannot run under `ulimit -v` or `ulimit -f`");
  madvise(memory, size, MADV_DONTDUMP);
  return memory;
}

void *map_sparse(size_t size) {
  int file;
  void *memory = map_file(size, &file);
  close(file);
  return memory;
}

void *shared_record(size_t size) {
  size = (size + CACHE_LINE - 1) & -(size_t)CACHE_LINE;
  size_t before = atomic_fetch_add(&used->record_bytes, size);
  if (before + size > record_bytes) fatal("-coarray-check: too many locks, events and atoms");
  return records + before;
}

static size_t stack_size(void) {
  struct rlimit limit;
  bool is_limited = getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < largest_stack;
  return is_limited ? limit.rlim_cur & -page_size() : largest_stack;
}

void shadow_start(void) {
  size_t count = (size_t)world.count;
  slice_size = arena.slices_size / count;
  statics_offset = arena.slices_size;
  stacks_offset = statics_offset + count * statics.stride;
  size_t size = stacks_offset + count * stack_size();
  records = map_sparse(record_bytes);
  used = map_sparse(sizeof *used);
  if (count == 1) return;
  for (int defines = 0; defines < 2; defines++)
    shadow.planes[defines] = map_file(size, &plane_files[defines]);
  shadow.blocks = map_sparse(size / BLOCK * sizeof *shadow.blocks);
  shadow.visitors = map_sparse(UINT32_MAX * sizeof(Visitor));
}

static size_t offset_of_alias(const char *alias) {
  return statics_offset + (size_t)(alias - statics.segments->alias);
}

static void stop_watching(void) {
  shadow.heap.size = shadow.statics.size = shadow.stack.size = 0;
  is_watching = false;
}

static Region region_at(uintptr_t start, size_t size, size_t offset) {
  Region region = {start, size, offset,
                   .blocks =
                       (uintptr_t)&shadow.blocks[offset / BLOCK] - start / BLOCK * sizeof(Block)};
  for (int defines = 0; defines < 2; defines++)
    region.planes[defines] = (uintptr_t)shadow.planes[defines] + offset - start;
  return region;
}

void shadow_enter_image(void) {
  const Segment *data = executable_data();
  size_t me = (size_t)world.me, stack = stack_size();
  uintptr_t stack_end = (uintptr_t)page_above(__builtin_frame_address(0));
  shadow.heap = region_at((uintptr_t)arena.start, arena.size, me * slice_size);
  shadow.statics = region_at((uintptr_t)data->start, data->size,
                             offset_of_alias(static_on(data->start, world.me)));
  shadow.stack = region_at(stack_end - stack, stack, stacks_offset + me * stack);
  is_watching = true;
  // The child of a fork has a copy of the data.
  pthread_atfork(NULL, NULL, stop_watching);
}

static bool locate_static(const char *alias, Location *location) {
  size_t distance = (uintptr_t)alias - (uintptr_t)statics.segments->alias;
  if (distance >= statics.stride * (size_t)world.count) return false;
  int owner = (int)(distance / statics.stride);
  const Segment *segment = statics.segments;
  while (alias >= static_on(segment->start, owner) + segment->size) segment++;
  *location = (Location){owner, offset_of_alias(alias),
                         segment->start + (alias - static_on(segment->start, owner))};
  return true;
}

bool locate_in_shadow(const void *given, Location *location) {
  const char *address = given;
  if (!is_watching) return false;
  if (is_in_shared_slice(address)) {
    size_t offset = (size_t)(address - arena.slices);
    *location = (Location){is_in_own_slice(address) ? world.me : (int)(offset / slice_size), offset,
                           address};
    return true;
  }
  const char *alias = static_on(address, world.me);
  if (locate_static(alias ? alias : address, location)) return true;
  int owner = world.me;
  if (mirrors) address = mirror_original(address, &owner);
  size_t depth = (uintptr_t)address - shadow.stack.start;
  *location = (Location){owner, stacks_offset + (size_t)owner * shadow.stack.size + depth, address};
  return depth < shadow.stack.size;
}

Visitor *visitor_at(size_t block, bool is_atomic) {
  _Atomic uint32_t *first = &shadow.blocks[block].first_visitor;
  for (uint32_t index = atomic_load(first); index; index = shadow.visitors[index].next) {
    Visitor *visitor = &shadow.visitors[index];
    if (visitor->image == world.me + 1 && visitor->is_atomic == is_atomic) return visitor;
  }
  uint32_t index = atomic_fetch_add(&used->visitors, 1) + 1;
  if (index >= UINT32_MAX - MAX_IMAGES) fatal("-coarray-check: too much data is coindexed");
  Visitor *visitor = &shadow.visitors[index];
  visitor->image = (uint16_t)(world.me + 1);
  visitor->is_atomic = is_atomic;
  visitor->next = atomic_load(first);
  while (!atomic_compare_exchange_weak(first, &visitor->next, index)) continue;
  return visitor;
}

static void forget_unless_later(Mark *marks, size_t count, Stamp stamp) {
  for (Mark *mark = marks; mark < marks + count; mark++)
    if (*mark && !is_later(*mark, stamp)) *mark = 0;
}

// Reading a page that was never written would allocate it.
static void forget_in_planes(size_t offset, size_t size, Stamp stamp) {
  for (int defines = 0; defines < 2; defines++) {
    off_t end = (off_t)(offset + size), hole = (off_t)offset, data;
    while ((data = lseek(plane_files[defines], hole, SEEK_DATA)) >= 0 && data < end) {
      hole = lseek(plane_files[defines], data, SEEK_HOLE);
      forget_unless_later((Mark *)(shadow.planes[defines] + data),
                          (size_t)((hole < end ? hole : end) - data) / WORD, stamp);
    }
  }
}

void forget_old_marks(Stamp stamp) {
  Stamp oldest = stamp - OLDEST_MARK;
  forget_in_planes(shadow.heap.offset, shadow.heap.size, oldest);
  forget_in_planes(statics_offset + (size_t)world.me * statics.stride, statics.stride, oldest);
  forget_in_planes(shadow.stack.offset, shadow.stack.size, oldest);
  for (uint32_t index = atomic_load(&used->visitors); index > 0; index--)
    for (int defines = 0; defines < 2 && shadow.visitors[index].image == world.me + 1; defines++)
      forget_unless_later(shadow.visitors[index].marks[defines], BLOCK_WORDS, oldest);
}
