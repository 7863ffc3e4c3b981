// An image's static data and heap are shared memory, which `fork` would not copy.
#ifndef CORACLE_FORKS_H
#define CORACLE_FORKS_H

#include <stdbool.h>

#pragma GCC visibility push(hidden)

// From now on, a child of this process gets a copy of them.
void forks_guard(void);

#pragma GCC visibility pop
#endif
