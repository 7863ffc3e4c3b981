// The element-wise operations of the reductions, for each type.
#ifndef CORACLE_OPERATIONS_H
#define CORACLE_OPERATIONS_H

#include "core/collectives.h"
#include "core/view.h"

#pragma GCC visibility push(hidden)

typedef enum {
  REDUCE_SUM,
  REDUCE_MIN,
  REDUCE_MAX,
  REDUCE_BY_REFERENCE,
  REDUCE_BY_VALUE,
  REDUCTIONS
} Reduction;
typedef void Combine(const Operation *operation, void *left, const void *right, size_t count);

// NULL if there is none for this type.
Combine *find_combine(Reduction reduction, ElementType type);

#pragma GCC visibility pop
#endif
