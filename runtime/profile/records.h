// What the profiler keeps. It is in shared memory, so that it outlives an image that is killed. An
// image alone writes its record until it has exited; the supervisor reads it only after that.
#ifndef CORACLE_RECORDS_H
#define CORACLE_RECORDS_H

#include "core/world.h"

#pragma GCC visibility push(hidden)

enum { MAX_SITES = 4096, MAX_SPANS = 100000 };

// The totals for one call in the program. Times are in nanoseconds.
typedef struct {
  const void *entry, *caller; // the runtime's function, and the address that it returns to
  uint64_t calls, bytes, time, waited;
} Site;

// One execution of a call.
typedef struct {
  uint64_t start, time, waited, bytes;
  uint32_t site;
} Span;

typedef struct {
  _Alignas(CACHE_LINE) bool in_call;
  Span call;
  uint64_t waiting_since; // 0 when not waiting
  uint64_t exited_at, spans_seen, calls_without_site;
  Site sites[MAX_SITES]; // a hash table
  Span spans[MAX_SPANS];
} Record;

extern Record *profile_records;
// Bytes, by source image and then by destination.
extern _Atomic uint64_t *profile_traffic;

#pragma GCC visibility pop
#endif
