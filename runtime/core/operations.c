#include "core/operations.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

// At -O2 the compiler vectorises only a loop whose count it knows.
enum { BATCH = 16 };

#define COMBINE(name, Type, result)                                                                \
  static void name(const Operation *operation, void *restrict left, const void *restrict right,    \
                   size_t count) {                                                                 \
    (void)operation;                                                                               \
    Type *a = left;                                                                                \
    const Type *b = right;                                                                         \
    for (; count >= BATCH; count -= BATCH, a += BATCH, b += BATCH)                                 \
      for (size_t i = 0; i < BATCH; i++) a[i] = (result);                                          \
    for (size_t i = 0; i < count; i++) a[i] = (result);                                            \
  }

#define NUMERIC(name, Type)                                                                        \
  COMBINE(sum_##name, Type, a[i] + b[i])                                                           \
  COMBINE(reference_##name, Type,                                                                  \
          ((Type(*)(const Type *, const Type *))operation->function)(&a[i], &b[i]))                \
  COMBINE(value_##name, Type, ((Type(*)(Type, Type))operation->function)(a[i], b[i]))

// A NaN loses to a number, as in MINVAL and MAXVAL.
#define ORDERED(name, Type)                                                                        \
  NUMERIC(name, Type)                                                                              \
  COMBINE(min_##name, Type, b[i] < a[i] || a[i] != a[i] ? b[i] : a[i])                             \
  COMBINE(max_##name, Type, b[i] > a[i] || a[i] != a[i] ? b[i] : a[i])

ORDERED(i1, int8_t)
ORDERED(i2, int16_t)
ORDERED(i4, int32_t)
ORDERED(i8, int64_t)
ORDERED(i16, __int128)
ORDERED(r4, float)
ORDERED(r8, double)
ORDERED(r10, long double)
ORDERED(r16, _Float128)
NUMERIC(c4, _Complex float)
NUMERIC(c8, _Complex double)
NUMERIC(c10, _Complex long double)
NUMERIC(c16, _Complex _Float128)

static int compare_text(const Operation *operation, const char *a, const char *b) {
  if (operation->element_size != 4 * operation->length)
    return memcmp(a, b, operation->element_size);
  const uint32_t *wide_a = (const uint32_t *)a, *wide_b = (const uint32_t *)b;
  for (size_t i = 0; i < operation->length; i++)
    if (wide_a[i] != wide_b[i]) return wide_a[i] < wide_b[i] ? -1 : 1;
  return 0;
}

static void choose_text(const Operation *operation, char *a, const char *b, size_t count,
                        int sign) {
  for (size_t size = operation->element_size; count > 0; count--, a += size, b += size)
    if (sign * compare_text(operation, b, a) > 0) memcpy(a, b, size);
}

static void min_text(const Operation *operation, void *a, const void *b, size_t count) {
  choose_text(operation, a, b, count, -1);
}
static void max_text(const Operation *operation, void *a, const void *b, size_t count) {
  choose_text(operation, a, b, count, 1);
}

static void reference_text(const Operation *operation, void *left, const void *right,
                           size_t count) {
  typedef void Function(char *, size_t, const char *, const char *, size_t, size_t);
  size_t size = operation->element_size, length = operation->length;
  char *result = private_allocate(1, size), *a = left;
  for (const char *b = right; count > 0; count--, a += size, b += size) {
    ((Function *)operation->function)(result, length, a, b, length, length);
    memcpy(a, result, size);
  }
  free(result);
}

// Short texts are passed by value in one register.
static void value_text(const Operation *operation, void *left, const void *right, size_t count) {
  typedef void Function(void *, size_t, uint64_t, uint64_t, size_t, size_t);
  size_t size = operation->element_size, length = operation->length;
  char *a = left;
  for (const char *b = right; count > 0; count--, a += size, b += size) {
    uint64_t x = 0, y = 0;
    memcpy(&x, a, size);
    memcpy(&y, b, size);
    ((Function *)operation->function)(a, length, x, y, length, length);
  }
}

#define NUMERIC_ROW(name)                                                                          \
  {                                                                                                \
    [REDUCE_SUM] = sum_##name, [REDUCE_BY_REFERENCE] = reference_##name,                           \
    [REDUCE_BY_VALUE] = value_##name                                                               \
  }
#define ORDERED_ROW(name)                                                                          \
  { sum_##name, min_##name, max_##name, reference_##name, value_##name }

Combine *find_combine(Reduction reduction, ElementType type) {
  static const struct {
    BaseType base;
    int kind;
    Combine *combines[REDUCTIONS];
  } table[] = {
      {TYPE_INTEGER, 4, ORDERED_ROW(i4)},   {TYPE_REAL, 8, ORDERED_ROW(r8)},
      {TYPE_REAL, 4, ORDERED_ROW(r4)},      {TYPE_INTEGER, 8, ORDERED_ROW(i8)},
      {TYPE_INTEGER, 1, ORDERED_ROW(i1)},   {TYPE_INTEGER, 2, ORDERED_ROW(i2)},
      {TYPE_INTEGER, 16, ORDERED_ROW(i16)}, {TYPE_REAL, 16, ORDERED_ROW(r16)},
      {TYPE_COMPLEX, 4, NUMERIC_ROW(c4)},   {TYPE_COMPLEX, 8, NUMERIC_ROW(c8)},
      {TYPE_COMPLEX, 16, NUMERIC_ROW(c16)}, {TYPE_REAL, 10, ORDERED_ROW(r10)},
      {TYPE_COMPLEX, 10, NUMERIC_ROW(c10)},
  };
  if (type.base == TYPE_CHARACTER) {
    Combine *const texts[REDUCTIONS] = {NULL, min_text, max_text, reference_text,
                                        type.size <= sizeof(uint64_t) ? value_text : NULL};
    return texts[reduction];
  }
  BaseType base = type.base == TYPE_LOGICAL ? TYPE_INTEGER : type.base;
  for (size_t i = 0; i < sizeof table / sizeof *table; i++)
    if (table[i].base == base && table[i].kind == type.kind) return table[i].combines[reduction];
  return NULL;
}
