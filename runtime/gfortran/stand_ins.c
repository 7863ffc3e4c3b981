// Moves an allocation between a program's coarray and one that the bridge declares in its place.
// See compiler/bridge/descriptors.ts.
#include "bridge.h"
#include "gfortran/abi.h"

#include <stdlib.h>

void coracle_mirror_(void *alias, const void *coarray, int dimensions) {
  // The token follows the bounds and cobounds.
  size_t size = offsetof(Descriptor, bounds) + (size_t)dimensions * sizeof(Bounds) + sizeof(void *);
  if (coarray)
    memcpy(alias, coarray, size);
  else
    ((Descriptor *)alias)->base = NULL;
}

SYNONYMS(coracle_mirror);

void coracle_before_adoption_(const void *variable, void *bytes, const void *model, size_t *size) {
  // If the variable is allocated already, ALLOCATE must find it so.
  ((Descriptor *)bytes)->base = ((const Descriptor *)variable)->base;
  *size = ((const Descriptor *)model)->element_size;
}

SYNONYMS(coracle_before_adoption);

static void take_over(Descriptor *variable, const Descriptor *bytes, const Descriptor *model) {
  Coarray *coarray = allocatable_holding(bytes->base);
  coarray->variable = variable;
  coarray->token_offset -= (ptrdiff_t)sizeof(Bounds);
  coarray->type = model->type;
  coarray->is_array = coarray->size != model->element_size;
  memcpy(variable, model, offsetof(Descriptor, bounds));
  memcpy(variable->bounds, bytes->bounds + 1,
         (size_t)coarray->token_offset + sizeof(void *) - offsetof(Descriptor, bounds));
  variable->base = bytes->base;
  variable->rank = (signed char)(bytes->rank - 1);
  lay_out_contiguously(variable);
  copy_descriptor(&coarray->shape, variable);
  for (size_t offset = 0; offset < coarray->size; offset += model->element_size)
    memcpy(variable->base + offset, model->base, model->element_size);
}

void coracle_adopt_(void *variable, void *bytes, const void *model) {
  Descriptor *to = variable, *from = bytes;
  if (!to->base && from->base) take_over(to, from, model);
  from->base = NULL;
  // DEALLOCATE would finalize it.
  free(((const Descriptor *)model)->base);
}

SYNONYMS(coracle_adopt);
