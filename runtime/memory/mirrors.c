#include "memory/mirrors.h"

#include "core/status.h"
#include "core/view.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

// The copy keeps the alignment of the original.
enum { ALIGNMENT = 64 };

typedef struct Mirror {
  struct Mirror *next;
  int image, holders;
  bool is_current;
  char *start;
  size_t size;
  char *copy, *as_read;
  char storage[];
} Mirror;

Mirror *mirrors;

static size_t room_for(size_t size) { return sizeof(Mirror) + ALIGNMENT + 2 * size; }

// The race detector would take a copy in the heap for this image's own data.
static Mirror *allocate_mirror(size_t size) {
  if (!CHECKING) return private_allocate(1, room_for(size));
  Mirror *mirror =
      mmap(NULL, room_for(size), PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mirror == MAP_FAILED) fatal("out of memory");
  return mirror;
}

static void free_mirror(Mirror *mirror) {
  if (CHECKING)
    munmap(mirror, room_for(mirror->size));
  else
    free(mirror);
}

static void write_back(Mirror *mirror) {
  mirror->is_current = false;
  if (memcmp(mirror->copy, mirror->as_read, mirror->size) == 0) return;
  for (size_t first = 0, end; first < mirror->size; first = end + 1) {
    for (end = first; end < mirror->size && mirror->copy[end] != mirror->as_read[end];) end++;
    copy_private(mirror->copy + first, mirror->start + first, end - first, mirror->image, true);
  }
  memcpy(mirror->as_read, mirror->copy, mirror->size);
}

void mirrors_write_back(void) {
  for (Mirror **link = &mirrors, *mirror; (mirror = *link);) {
    write_back(mirror);
    if (mirror->holders > 0) {
      link = &mirror->next;
    } else {
      *link = mirror->next;
      free_mirror(mirror);
    }
  }
}

static Mirror *new_mirror(int image, char *start, size_t size) {
  Mirror *mirror = allocate_mirror(size);
  char *copy = mirror->storage + ((uintptr_t)start - (uintptr_t)mirror->storage) % ALIGNMENT;
  *mirror = (Mirror){mirrors, image, 0, false, start, size, copy, copy + size};
  return mirrors = mirror;
}

static bool overlaps(const Mirror *mirror, int image, const char *start, size_t size) {
  return mirror->image == image && mirror->start < start + size &&
         start < mirror->start + mirror->size;
}

char *mirror_of(int image, char *start, size_t size, bool is_held) {
  Mirror *found = mirrors;
  while (found && !(found->image == image && found->start <= start &&
                    start + size <= found->start + found->size))
    found = found->next;
  if (!found) found = new_mirror(image, start, size);
  // Two mirrors of the same bytes take turns, by way of the original.
  bool is_alone = true;
  for (Mirror *other = mirrors; other; other = other->next) {
    if (other == found || !overlaps(other, image, found->start, found->size)) continue;
    write_back(other);
    is_alone = false;
  }
  if (!found->is_current || !is_alone) {
    write_back(found);
    copy_private(found->as_read, found->start, found->size, image, false);
    memcpy(found->copy, found->as_read, found->size);
    found->is_current = true;
  }
  found->holders += is_held;
  return found->copy + (start - found->start);
}

static Mirror *mirror_holding(const void *address) {
  Mirror *mirror = mirrors;
  while (mirror && (uintptr_t)address - (uintptr_t)mirror->copy >= mirror->size)
    mirror = mirror->next;
  return mirror;
}

void mirror_let_go(const void *address) {
  Mirror *mirror = mirror_holding(address);
  if (mirror) mirror->holders--;
}

bool is_mirrored(const void *address) { return mirror_holding(address); }

const char *mirror_original(const char *address, int *image) {
  const Mirror *mirror = mirror_holding(address);
  if (mirror) *image = mirror->image;
  return mirror ? mirror->start + (address - mirror->copy) : address;
}
