// gfortran's -fsanitize=thread calls a hook before each load and store. These take the place of the
// sanitizer's library.
//
// An image stores its mark and then, after a fence, looks at the others'. So of two accesses that
// race, the later sees the earlier, and an access that changes no mark need not look. Only a word's
// first visitor can miss the owner, who has no fence until then, and only if they come within
// nanoseconds.
#include "check/accesses.h"

#include "check/reports.h"

#include <string.h>

enum { SITES = 1 << 14, BYTES_OF_CALL = 8 };

// The stamp of a place in the current segment.
typedef struct {
  const void *place;
  uint64_t marks; // of two whole words
} Site;

// The second half holds those that have lost their entry in the first to a place far away.
static Site sites[2 * SITES];

bool is_in_collective;

static inline Site *site_of(const void *place) {
  return &sites[(uintptr_t)place / BYTES_OF_CALL % SITES];
}
static Site *spare_site(const void *place) {
  return &sites[SITES + (uintptr_t)place * UINT64_C(0x9e3779b97f4a7c15) / (UINT64_MAX / SITES + 1)];
}

void forget_sites(void) { memset(sites, 0, sizeof sites); }

void forget_site(const void *place) {
  site_of(place)->place = NULL;
  if (spare_site(place)->place) spare_site(place)->place = NULL;
}

static __attribute__((noinline)) void fill_site(Site *site, const void *place) {
  Site found = *spare_site(place);
  if (found.place != place)
    found = (Site){place, (mark_of(new_stamp(place)) | ALL_BYTES) * (UINT64_C(1) << 32 | 1)};
  if (site->place) *spare_site(site->place) = *site;
  *site = found;
}

static Mark mark_at(const void *place) {
  Site *site = site_of(place);
  if (site->place != place) fill_site(site, place);
  return (Mark)site->marks;
}

// Part of one block.
typedef struct {
  Location location;
  size_t first, end; // bytes within the block
} Span;

static Mark bytes_of(const Span *span, size_t word) {
  Mark bytes = ALL_BYTES;
  if (word == span->first / WORD) bytes &= ALL_BYTES << span->first % WORD;
  if (word == span->end / WORD) bytes &= (1u << span->end % WORD) - 1;
  return bytes;
}

static bool store_marks(Mark *marks, const Span *span, Mark mark) {
  Mark changes = 0;
  if ((span->first | span->end) % WORD == 0) {
    for (size_t word = span->first / WORD; word < span->end / WORD; word++) {
      changes |= marks[word] ^ mark;
      marks[word] = mark;
    }
    return changes;
  }
  for (size_t word = span->first / WORD; word * WORD < span->end; word++) {
    Mark old = marks[word],
         kept = is_later(old, entry_of(now.clock, world.me)) ? old & ALL_BYTES : 0;
    marks[word] = (mark & ~(Mark)ALL_BYTES) | bytes_of(span, word) | kept;
    changes |= marks[word] ^ old;
  }
  return changes;
}

static void compare(const Mark *marks, Access earlier, const Span *span, const Access *later) {
  Stamp ordered = entry_of(now.clock, earlier.image);
  Mark reported = 0;
  for (size_t word = span->first / WORD; word * WORD < span->end; word++) {
    Mark mark = *(const volatile Mark *)&marks[word], both;
    if (LIKELY(!is_later(mark, ordered)) || mark == reported ||
        !(both = mark & bytes_of(span, word)))
      continue;
    reported = mark;
    earlier.place = place_of_stamp(earlier.image, mark >> WORD, STAMP_BITS);
    Location location = span->location;
    location.address += word * WORD + (size_t)__builtin_ctz(both) - span->first;
    report_race(&location, &earlier, later,
                !is_later(mark, entry_of(now.signalled, earlier.image)));
  }
}

static Mark *owners_marks(size_t block, bool defines) {
  return (Mark *)(shadow.planes[defines] + block * BLOCK);
}

static void note_span(const Span *span, const Access *access, Mark mark) {
  size_t block = span->location.offset / BLOCK;
  int owner = span->location.owner;
  bool visits = owner != world.me || access->is_atomic;
  Mark *marks = visits ? visitor_at(block, access->is_atomic)->marks[access->defines]
                       : owners_marks(block, access->defines);
  if (!store_marks(marks, span, mark)) return;
  uint32_t words = (uint32_t)((UINT64_C(1) << (span->end + WORD - 1) / WORD) -
                              (UINT64_C(1) << span->first / WORD));
  uint32_t visited = atomic_load(&shadow.blocks[block].visited_words) & words;
  if (!visits && !visited) return;
  if (visits && visited != words) atomic_fetch_or(&shadow.blocks[block].visited_words, words);
  atomic_thread_fence(memory_order_seq_cst);
  for (int defined = 1; defined >= !access->defines; defined--) {
    if (owner != world.me)
      compare(owners_marks(block, defined), (Access){owner, NULL, defined, false}, span, access);
    for (uint32_t index = atomic_load(&shadow.blocks[block].first_visitor); index;
         index = shadow.visitors[index].next) {
      const Visitor *visitor = &shadow.visitors[index];
      if (visitor->image != world.me + 1 && !(visitor->is_atomic && access->is_atomic))
        compare(visitor->marks[defined],
                (Access){visitor->image - 1, NULL, defined, visitor->is_atomic}, span, access);
    }
  }
}

void note_access(const void *address, size_t size, Access access) {
  Span span;
  if (is_in_collective || size == 0 || !locate_in_shadow(address, &span.location)) return;
  for (Mark mark = mark_at(access.place); size > 0;) {
    span.first = span.location.offset % BLOCK;
    size_t length = size < BLOCK - span.first ? size : BLOCK - span.first;
    span.end = span.first + length;
    note_span(&span, &access, mark);
    span.location.offset += length;
    span.location.address += length;
    size -= length;
  }
}

// Each of the view's first `whole` dimensions goes on where the one before ends.
static void note_rows(const View *view, int rank, int whole, const char *start, size_t size,
                      const Access *access) {
  if (rank == whole) return note_access(start, size, *access);
  const Dimension *last = &view->dimensions[rank - 1];
  for (size_t i = 0; i < last->extent; i++)
    note_rows(view, rank - 1, whole, start + (ptrdiff_t)i * last->stride, size, access);
}

void note_elements(const View *view, bool defines, const void *place) {
  size_t size = view->type.size;
  int whole = 0;
  while (whole < view->rank && view->dimensions[whole].stride == (ptrdiff_t)size)
    size *= view->dimensions[whole++].extent;
  note_rows(view, view->rank, whole, view->base, size, &(Access){world.me, place, defines, false});
}

void check_view(const View *view, bool defines) { note_elements(view, defines, now.caller); }

static __attribute__((noinline)) void note_slowly(const void *address, size_t size, bool defines,
                                                  const void *place) {
  note_bytes(address, size, defines, place);
}

static inline __attribute__((always_inline)) void
note_own(const Region *region, const void *address, size_t size, bool defines, const void *place) {
  uintptr_t at = (uintptr_t)address;
  const Site *site = site_of(place);
  uint32_t visited = atomic_load_explicit(&((Block *)region->blocks)[at / BLOCK].visited_words,
                                          memory_order_relaxed);
  bool is_visited = !LIKELY(!visited) && visited >> at % BLOCK / WORD & ((1u << size / WORD) - 1);
  if (!LIKELY(size >= WORD && at % size == 0 && site->place == place && !is_visited))
    return note_slowly(address, size, defines, place);
  uint64_t marks[] = {site->marks, site->marks};
  memcpy((char *)(region->planes[defines] + at), marks, size);
}

static inline __attribute__((always_inline)) void note_quickly(const void *address, size_t size,
                                                               bool defines, const void *place) {
  if (LIKELY((uintptr_t)address - shadow.heap.start < shadow.heap.size))
    note_own(&shadow.heap, address, size, defines, place);
  else if (LIKELY((uintptr_t)address - shadow.statics.start < shadow.statics.size))
    note_own(&shadow.statics, address, size, defines, place);
  else if (LIKELY((uintptr_t)address - shadow.stack.start < shadow.stack.size))
    note_own(&shadow.stack, address, size, defines, place);
  else
    note_slowly(address, size, defines, place);
}

#define CALLER __builtin_return_address(0)
#define HOOK __attribute__((aligned(CACHE_LINE))) void
#define HOOKS(size)                                                                                \
  HOOK __tsan_read##size(const void *address) { note_quickly(address, size, false, CALLER); }      \
  HOOK __tsan_write##size(const void *address) { note_quickly(address, size, true, CALLER); }

HOOKS(1)
HOOKS(2)
HOOKS(4)
HOOKS(8)
HOOKS(16)

void __tsan_read_range(const void *address, size_t size) {
  note_slowly(address, size, false, CALLER);
}
void __tsan_write_range(const void *address, size_t size) {
  note_slowly(address, size, true, CALLER);
}
void __tsan_init(void) {}
