// Under -fsanitize=thread, the atomic operations of OpenMP and of C become calls too. They order
// threads and not images, so each only does its work.
#include <stdbool.h>
#include <stdint.h>

#define UPDATE(bits, name, builtin)                                                                \
  uint##bits##_t __tsan_atomic##bits##_##name(uint##bits##_t *word, uint##bits##_t value) {        \
    return builtin(word, value, __ATOMIC_SEQ_CST);                                                 \
  }

#define EXCHANGE(bits, name)                                                                       \
  bool __tsan_atomic##bits##_##name(uint##bits##_t *word, uint##bits##_t *expected,                \
                                    uint##bits##_t value) {                                        \
    return __atomic_compare_exchange_n(word, expected, value, false, __ATOMIC_SEQ_CST,             \
                                       __ATOMIC_SEQ_CST);                                          \
  }

#define OPERATIONS(bits)                                                                           \
  uint##bits##_t __tsan_atomic##bits##_load(uint##bits##_t *word) {                                \
    return __atomic_load_n(word, __ATOMIC_SEQ_CST);                                                \
  }                                                                                                \
  void __tsan_atomic##bits##_store(uint##bits##_t *word, uint##bits##_t value) {                   \
    __atomic_store_n(word, value, __ATOMIC_SEQ_CST);                                               \
  }                                                                                                \
  UPDATE(bits, exchange, __atomic_exchange_n)                                                      \
  UPDATE(bits, fetch_add, __atomic_fetch_add)                                                      \
  UPDATE(bits, fetch_sub, __atomic_fetch_sub)                                                      \
  UPDATE(bits, fetch_and, __atomic_fetch_and)                                                      \
  UPDATE(bits, fetch_or, __atomic_fetch_or)                                                        \
  UPDATE(bits, fetch_xor, __atomic_fetch_xor)                                                      \
  UPDATE(bits, fetch_nand, __atomic_fetch_nand)                                                    \
  EXCHANGE(bits, compare_exchange_strong)                                                          \
  EXCHANGE(bits, compare_exchange_weak)

OPERATIONS(8)
OPERATIONS(16)
OPERATIONS(32)
OPERATIONS(64)

void __tsan_atomic_thread_fence(void) { __atomic_thread_fence(__ATOMIC_SEQ_CST); }
void __tsan_atomic_signal_fence(void) {}

// C++ calls this in a constructor.
void __tsan_vptr_update(void) {}
