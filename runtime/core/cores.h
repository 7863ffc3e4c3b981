// The cores that the program may use, and each image's share of them.
#ifndef CORACLE_CORES_H
#define CORACLE_CORES_H

#include <stdint.h>

#pragma GCC visibility push(hidden)

// Those of the affinity that the program was started with, or fewer under a CPU quota.
int cores_available(void);

// Call in a new image. If OpenMP binds threads, this image's go to cores of its own.
void cores_take_share(int image, int count);

// The system may start or wake two images on one core, and leave them there for many milliseconds
// while another core is idle. Call when a wait has become long, with the time in nanoseconds.
void cores_leave_if_crowded(int64_t now);

// The tightest CPU quota of this process's control groups, in cores and rounded up; INT_MAX if
// none.
int quota_in_cores(const char *membership_file, const char *mount);

#pragma GCC visibility pop
#endif
