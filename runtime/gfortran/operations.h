// The element-wise operations of the reductions, for each type.
#ifndef CORACLE_OPERATIONS_H
#define CORACLE_OPERATIONS_H

#include "core/collectives.h"
#include "gfortran/abi.h"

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

// NULL if there is none for this type. The size of kind 10 is given without its padding.
Combine *find_combine(Reduction reduction, int type, size_t size);

#pragma GCC visibility pop
#endif
