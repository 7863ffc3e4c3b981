// Each object file registers its accessors under hashes, and each reference looks its own up once.
#include "gfortran/accessors/accessors.h"

#include <stdlib.h>

Accessor **accessors;
static int *hashes, count;

static void *grown(void *list, size_t item_size) {
  // The capacity is the next power of two.
  if (count & (count - 1)) return list;
  if (!(list = realloc(list, (size_t)(count ? 2 * count : 1) * item_size))) fatal("out of memory");
  return list;
}

void _gfortran_caf_register_accessor(int hash, Accessor *accessor) {
  accessors = grown(accessors, sizeof *accessors);
  hashes = grown(hashes, sizeof *hashes);
  accessors[count] = accessor;
  hashes[count++] = hash;
}

void _gfortran_caf_register_accessors_finish(void) {}

int _gfortran_caf_get_remote_function_index(int hash) {
  int found = -1;
  for (int index = 0; index < count; index++) {
    if (hashes[index] != hash) continue;
    if (found >= 0 && accessors[found] != accessors[index])
      fatal("the compiler gave two coindexed references the same hash; rename the coarray or its "
            "source file");
    found = index;
  }
  if (found < 0) fatal("the compiler did not register the accessor of a coindexed reference");
  return found;
}
