// Allocation of coarrays and of their allocatable components.
#include "core/heap.h"
#include "gfortran/abi.h"

#include <link.h>
#include <stdlib.h>
#include <string.h>

typedef enum {
  SAVED_COARRAY,
  ALLOCATABLE_COARRAY,
  SAVED_LOCK,
  ALLOCATABLE_LOCK,
  CRITICAL_LOCK,
  SAVED_EVENT,
  ALLOCATABLE_EVENT,
  COMPONENT_TOKEN,
  COMPONENT_MEMORY,
  ASSOCIATING_COARRAY,
} Registration;

// Of a lock or an event, for which the compiler gives a count in place of a size.
enum { SYNC_VARIABLE_BYTES = 8 };

static Coarray *allocatables; // newest first
static bool allocating;
static char *saved_start, *saved_end; // they are registered first, so they lie together

static Coarray *new_coarray(size_t size) {
  Coarray *coarray =
      private_allocate(1, sizeof *coarray + (size_t)world.count * sizeof *coarray->on_image);
  coarray->team = current_team;
  coarray->size = size;
  return coarray;
}

// Every image registers the same saved coarrays in the same order, so no addresses need be
// exchanged.
static Coarray *register_saved(char *memory, size_t size) {
  if (!memory) fatal("no memory for a saved coarray of %zu bytes", size);
  if (!saved_start) saved_start = memory;
  saved_end = memory + size;
  Coarray *coarray = new_coarray(size);
  for (int image = 0; image < world.count; image++)
    coarray->on_image[image] = counterpart(memory, image);
  return coarray;
}

typedef struct {
  char *memory;
  size_t size;
} Allocation;

// Succeeds on all active images or on none. Failed images do not prevent it.
static Status register_allocatable(char *memory, size_t size, void **token, Descriptor *variable) {
  Team *team = current_team;
  Status status = team_meet(team, &(Allocation){memory, size}, sizeof(Allocation), "ALLOCATE");
  Coarray *coarray = new_coarray(size);
  for (int position = 0; position < team->size && status != STATUS_STOPPED_IMAGE; position++) {
    const Allocation *other = team_message(team, position);
    if (other && other->size != size)
      fatal("ALLOCATE: the coarray has %zu bytes here but %zu on image %d", size, other->size,
            team->images[position] + 1);
    if (other && !other->memory) status = STATUS_NO_MEMORY;
    // A failed image's part has no defined value, so this image's own may stand in for it when
    // read.
    coarray->on_image[team->images[position]] = other ? other->memory : memory;
  }
  if (!memory || status == STATUS_NO_MEMORY) {
    if (memory) heap_free(memory);
    free(coarray);
    return STATUS_NO_MEMORY;
  }
  coarray->on_image[world.me] = variable->base = memory;
  coarray->variable = variable;
  coarray->token_offset = (char *)token - (char *)variable;
  coarray->next = allocatables;
  *token = allocatables = coarray;
  return status;
}

// Leads to NULL if this is not the token of an allocated coarray.
static Coarray **link_to(const void *token) {
  Coarray **link = &allocatables;
  while (*link && *link != token) link = &(*link)->next;
  return link;
}

static void note_type(Coarray *coarray, const Descriptor *variable) {
  coarray->type = variable->type;
  coarray->is_array = coarray->size != variable->element_size;
#if CORACLE_ACCESSORS
  if (!is_intrinsic(coarray->type)) start_serving();
#endif
}

void _gfortran_caf_register(size_t size, Registration what, void **token, Descriptor *variable,
                            int *stat, char *errmsg, size_t errmsg_length) {
  start_images();
  Status status = STATUS_OK;
  if (what == ASSOCIATING_COARRAY) return; // it has its selector's token already
  if (what == COMPONENT_TOKEN) {
    *token = NULL;
  } else if (what == COMPONENT_MEMORY ||
             (what == ALLOCATABLE_COARRAY && (is_shared(token) || is_shared(variable)))) {
    variable->base = heap_allocate(size, token);
    // For a scalar component of a coarray that is itself a component, it is the coarray's token.
    if (is_shared(token) || !*link_to(*token)) *token = variable->base;
    status = variable->base ? STATUS_OK : STATUS_NO_MEMORY;
  } else {
    bool is_sync_variable = what != SAVED_COARRAY && what != ALLOCATABLE_COARRAY;
    if (is_sync_variable) size *= SYNC_VARIABLE_BYTES;
    char *memory = heap_allocate(size, NULL);
    if (memory && is_sync_variable) memset(memory, 0, size);
    if (what == ALLOCATABLE_COARRAY || what == ALLOCATABLE_LOCK || what == ALLOCATABLE_EVENT) {
      allocating = true;
      status = register_allocatable(memory, size, token, variable);
    } else {
      Coarray *coarray = *token = register_saved(memory, size);
      coarray->is_critical = what == CRITICAL_LOCK;
      variable->base = memory;
    }
    if (!is_sync_variable && status != STATUS_NO_MEMORY) note_type(*token, variable);
  }
  report(status, "ALLOCATE", stat, errmsg, errmsg_length);
}

bool finish_allocations(void) {
  if (!allocating) return false;
  for (Coarray *coarray = allocatables; coarray && !coarray->shape_known; coarray = coarray->next) {
    copy_descriptor(&coarray->shape, coarray->variable);
    coarray->shape_known = true;
  }
  allocating = false;
  return true;
}

static void release(Coarray **link) {
  Coarray *coarray = *link;
  *link = coarray->next;
  heap_free(coarray->on_image[world.me]);
  free(coarray);
}

void _gfortran_caf_deregister(void **token, int keep_token, int *stat, char *errmsg,
                              size_t errmsg_length) {
  (void)keep_token;
  Coarray **link = link_to(*token);
  Status status = STATUS_OK;
  if (*link) {
    status = team_sync(current_team, "DEALLOCATE");
    // Without the synchronisation, other images may still be using the memory.
    if (status != STATUS_STOPPED_IMAGE) {
      // After STAT_FAILED_IMAGE the compiler would leave the variable allocated.
      ((Descriptor *)((char *)token - (*link)->token_offset))->base = NULL;
      release(link);
    }
  } else if (heap_is_owned(*token, token)) {
    heap_free(*token);
  }
  if (status != STATUS_STOPPED_IMAGE) *token = NULL;
  report(status, "DEALLOCATE", stat, errmsg, errmsg_length);
}

// An empty section may begin just past the end.
static Coarray *allocatable_holding(const char *local) {
  Coarray *coarray = allocatables;
  while (coarray && (size_t)(local - coarray->on_image[world.me]) > coarray->size)
    coarray = coarray->next;
  return coarray;
}

char *part_on(char *local, int image) {
  if (local >= saved_start && local <= saved_end) return counterpart(local, image);
  const Coarray *coarray = allocatable_holding(local);
  if (!coarray)
    fatal("a coindexed reference to image %d is outside the coarray, or that is not allocated",
          image + 1);
  return coarray_on(coarray, image) + (local - coarray->on_image[world.me]);
}

// The program's static data is read as it lies, with the gaps that a sanitizer would guard.
__attribute__((no_sanitize("address"))) static bool holds(const Descriptor *variable,
                                                          const Coarray *coarray) {
  return variable->base == coarray->on_image[world.me] &&
         *(void *const *)((const char *)variable + coarray->token_offset) == coarray;
}

// MOVE_ALLOC tells the runtime nothing. A saved variable is found in static data, by its pair of
// address and token.
static int find_variable(struct dl_phdr_info *object, size_t size, void *moved) {
  (void)size;
  Coarray *coarray = moved;
  for (const ElfW(Phdr) *segment = object->dlpi_phdr;
       segment < object->dlpi_phdr + object->dlpi_phnum; segment++) {
    if (segment->p_type != PT_LOAD || !(segment->p_flags & PF_W)) continue;
    uintptr_t start = object->dlpi_addr + segment->p_vaddr, end = start + segment->p_memsz;
    for (uintptr_t at = start + -start % sizeof at;
         at + (uintptr_t)coarray->token_offset + sizeof at <= end; at += sizeof at) {
      if (!holds((Descriptor *)at, coarray)) continue;
      coarray->variable = (Descriptor *)at;
      return true;
    }
  }
  return false;
}

void deallocate_team_coarrays(const Team *team) {
  for (Coarray **link = &allocatables; *link;) {
    Coarray *coarray = *link;
    if (coarray->team == team &&
        (holds(coarray->variable, coarray) || dl_iterate_phdr(find_variable, coarray))) {
      coarray->variable->base = NULL;
      *(void **)((char *)coarray->variable + coarray->token_offset) = NULL;
      release(link);
    } else {
      link = &coarray->next;
    }
  }
}
