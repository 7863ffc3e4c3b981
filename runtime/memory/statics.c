#include "memory/statics.h"

#include "core/status.h"
#include "memory/arena.h"

#include <link.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/sysinfo.h>

Statics statics;

// A library that `coracle fc` linked, or that calls the runtime, has such a name among its symbols.
static bool concerns_coarrays(const struct dl_phdr_info *object, const ElfW(Phdr) * dynamic) {
  static const char prefix[] = "coracle_";
  uintptr_t names = 0, size = 0;
  for (const ElfW(Dyn) *entry = (const ElfW(Dyn) *)(object->dlpi_addr + dynamic->p_vaddr);
       entry->d_tag != DT_NULL; entry++) {
    if (entry->d_tag == DT_STRTAB) names = entry->d_un.d_ptr;
    if (entry->d_tag == DT_STRSZ) size = entry->d_un.d_val;
  }
  // The loader adds the base only where it can write.
  if (names < object->dlpi_addr) names += object->dlpi_addr;
  return memmem((const void *)names, size, prefix, strlen(prefix));
}

// Reading the names of these would only slow the start.
static bool is_of_system(const char *path) {
  static const char *const names[] = {"/libc.so",       "/libm.so",     "/ld-linux",
                                      "linux-vdso",     "/libgcc_s.so", "/libgfortran.so",
                                      "/libquadmath.so"};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++)
    if (strstr(path, names[i])) return true;
  return false;
}

static void add_segment(char *start, char *zeros, char *end) {
  if (start >= end) return;
  statics.segments = realloc(statics.segments, (statics.count + 1) * sizeof *statics.segments);
  if (!statics.segments) fatal("out of memory");
  statics.segments[statics.count++] = (Segment){start, (size_t)(end - start), zeros, start};
}

static int add_object(struct dl_phdr_info *object, size_t size, void *is_executable) {
  (void)size;
  const ElfW(Phdr) *first = object->dlpi_phdr, *end = first + object->dlpi_phnum;
  bool wanted = *(bool *)is_executable;
  *(bool *)is_executable = false;
  char *base = (char *)object->dlpi_addr, *read_only_end = NULL;
  for (const ElfW(Phdr) *header = first; header < end; header++) {
    if (header->p_type == PT_GNU_RELRO)
      read_only_end = page_below(base + header->p_vaddr + header->p_memsz);
    if (header->p_type == PT_DYNAMIC && !wanted)
      wanted = !is_of_system(object->dlpi_name) && concerns_coarrays(object, header);
  }
  for (const ElfW(Phdr) *header = first; header < end && wanted; header++) {
    if (header->p_type != PT_LOAD || !(header->p_flags & PF_W)) continue;
    char *start = base + header->p_vaddr;
    add_segment(page_below(start) < read_only_end ? read_only_end : page_below(start),
                page_above(start + header->p_filesz), page_above(start + header->p_memsz));
  }
  return 0;
}

void statics_prepare(void) {
  dl_iterate_phdr(add_object, &(bool){true});
  if (world.count == 1) return;
  for (size_t i = 0; i < statics.count; i++) statics.stride += statics.segments[i].size;
  char *alias = arena_share(statics.stride * (size_t)world.count);
  for (Segment *segment = statics.segments; segment < statics.segments + statics.count;
       alias += segment++->size)
    segment->alias = alias;
}

// Static data is read as it lies, with the gaps that a sanitizer would guard.
__attribute__((no_sanitize("address"))) static void
copy_unless_zero(uint64_t *to, const volatile uint64_t *from) {
  for (size_t i = 0, count = page_size() / sizeof *to; i < count; i++)
    if (from[i]) to[i] = from[i];
}

// A page of zeros that is neither resident nor swapped out was never written, and is not looked at.
static void copy_segment(const Segment *segment, char *alias, bool may_be_swapped) {
  enum { PAGES_AT_ONCE = 4096 };
  unsigned char resident[PAGES_AT_ONCE];
  size_t page = page_size(), pages = segment->size / page;
  for (size_t done = 0; done < pages; done += PAGES_AT_ONCE) {
    size_t count = pages - done < PAGES_AT_ONCE ? pages - done : PAGES_AT_ONCE;
    char *from = segment->start + done * page;
    bool is_known = !may_be_swapped && mincore(from, count * page, resident) == 0;
    for (size_t i = 0; i < count; i++, from += page)
      if (!is_known || resident[i] & 1 || from < segment->zeros)
        copy_unless_zero((uint64_t *)(alias + (from - segment->start)), (uint64_t *)from);
  }
}

void statics_enter_image(void) {
  struct sysinfo machine;
  bool may_be_swapped = sysinfo(&machine) != 0 || machine.freeswap != machine.totalswap;
  for (const Segment *segment = statics.segments; segment < statics.segments + statics.count;
       segment++) {
    // Between these two steps nothing may write to static data.
    char *alias = static_on(segment->start, world.me);
    copy_segment(segment, alias, may_be_swapped);
    arena_map_extra(segment->start, alias, segment->size);
  }
}

const Segment *executable_data(void) {
  const Segment *segment = statics.segments;
  while ((uintptr_t)&statics - (uintptr_t)segment->start >= segment->size) segment++;
  return segment;
}
