// Random calls of the runtime's `malloc` and its kin from several threads, which pass blocks to
// each other. Each block is filled with a byte of its own, so any two that overlap are found out.
#define _GNU_SOURCE
#include <malloc.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { THREADS = 3, SLOTS = 500, TURNS = 15000 };

typedef struct {
  size_t size;
  unsigned char mark, *bytes;
} Block;

static Block *_Atomic slots[SLOTS];

static void require(int holds, const char *what) {
  if (holds) return;
  puts(what);
  exit(1);
}

static int is_filled(const unsigned char *bytes, size_t size, unsigned char mark) {
  return size == 0 || (bytes[0] == mark && memcmp(bytes, bytes + 1, size - 1) == 0);
}

static void renew(Block *block, unsigned *seed) {
  // Now and then a block is large enough to go back to the system.
  size_t size =
      rand_r(seed) % 20000 == 0 ? 40 << 20 : (size_t)rand_r(seed) % (2u << rand_r(seed) % 18);
  size_t alignment = (size_t)16 << rand_r(seed) % 9;
  int way = rand_r(seed) % 4;
  require(is_filled(block->bytes, block->size, block->mark), "a block was overwritten");
  if (way > 0) free(block->bytes);
  block->bytes = way == 0   ? realloc(block->bytes, size)
                 : way == 1 ? malloc(size)
                 : way == 2 ? calloc(size, 1)
                            : aligned_alloc(alignment, size);
  require(block->bytes && (uintptr_t)block->bytes % (way == 3 ? alignment : 16) == 0,
          "a block is not aligned");
  require(malloc_usable_size(block->bytes) >= size, "a block is too small");
  if (way == 0)
    require(is_filled(block->bytes, size < block->size ? size : block->size, block->mark),
            "realloc lost data");
  if (way == 2) require(is_filled(block->bytes, size, 0), "calloc gave no zeros");
  memset(block->bytes, block->mark = (unsigned char)(rand_r(seed) | 1), block->size = size);
}

static void *churn(void *number) {
  unsigned seed = (unsigned)(uintptr_t)number;
  Block *block = calloc(1, sizeof *block);
  for (int turn = 0; turn < TURNS; turn++) {
    renew(block, &seed);
    if (!(block = atomic_exchange(&slots[rand_r(&seed) % SLOTS], block)))
      block = calloc(1, sizeof *block);
  }
  return NULL;
}

int main(void) {
  pthread_t threads[THREADS];
  for (uintptr_t i = 0; i < THREADS; i++) pthread_create(&threads[i], NULL, churn, (void *)i);
  for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
  volatile size_t most = SIZE_MAX;
  require(!malloc(most) && !calloc(most / 2, 4) && !malloc(most >> 12), "too much was granted");
  puts("sound");
}
