// Where the compiler cannot see that a variable is part of a coarray, it calls free and realloc on
// components that it allocated through this runtime. Linking with --wrap=free,--wrap=realloc sends
// those calls here.
#include "core/heap.h"
#include "core/world.h"

#include <string.h>

void __real_free(void *memory);
void *__real_realloc(void *memory, size_t size);

void __wrap_free(void *memory) {
  if (is_shared(memory))
    heap_free(memory);
  else
    __real_free(memory);
}

void *__wrap_realloc(void *memory, size_t size) {
  if (!is_shared(memory)) return __real_realloc(memory, size);
  if (size <= heap_capacity(memory)) return memory;
  void *larger = heap_allocate(size, NULL);
  if (larger) {
    memcpy(larger, memory, heap_capacity(memory));
    heap_free(memory);
  }
  return larger;
}
