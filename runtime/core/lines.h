// Keeps the lines of different images apart on standard output and standard error.
#ifndef CORACLE_LINES_H
#define CORACLE_LINES_H

#include <pthread.h>

#pragma GCC visibility push(hidden)

// Call before the images start, with room in shared memory.
void lines_start(pthread_mutex_t *shared);

// Writes out this image's unfinished lines, each with a line end.
void lines_finish(void);

#pragma GCC visibility pop
#endif
