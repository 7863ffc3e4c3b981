// Where the runtime tells the profiler what an operation does. Without -coarray-profile these are
// empty, so they cost nothing.
#ifndef CORACLE_PROFILE_H
#define CORACLE_PROFILE_H

#include <stdbool.h>
#include <stddef.h>

#pragma GCC visibility push(hidden)

#ifdef CORACLE_PROFILE
enum { PROFILING = true };
#define PROFILE_HOOK(declaration) declaration;
#else
enum { PROFILING = false };
#define PROFILE_HOOK(declaration)                                                                  \
  static inline declaration {}
#endif

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"

// Before the fork.
PROFILE_HOOK(void profile_start(void))

// In an image. A call into the runtime is recorded only if it reaches one of these.
PROFILE_HOOK(void profile_operation(size_t bytes))
PROFILE_HOOK(void profile_transfer(int from_image, int to_image, size_t bytes))
PROFILE_HOOK(void profile_wait_begin(void))
PROFILE_HOOK(void profile_wait_end(void))

// In the supervisor.
PROFILE_HOOK(void profile_image_exited(int image))
PROFILE_HOOK(void profile_write(void))

#pragma GCC diagnostic pop
#pragma GCC visibility pop
#endif
