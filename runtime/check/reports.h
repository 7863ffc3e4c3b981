// Findings go to standard error as they are made, in the form of `coracle check`.
#ifndef CORACLE_REPORTS_H
#define CORACLE_REPORTS_H

#include "check/accesses.h"

#pragma GCC visibility push(hidden)

typedef struct {
  int image;
  const void *place;
  char text[400];
} Deed;

void reports_start(void);

// The later access is this image's. If the earlier `was_signalled`, only a SYNC MEMORY is missing.
void report_race(const Location *location, const Access *earlier, const Access *later,
                 bool was_signalled);

_Noreturn void report_mismatch(const Deed *own, const Deed *other);

// What does not fit is left out.
void append(char *text, size_t size, const char *format, ...) __attribute__((format(printf, 3, 4)));

#pragma GCC visibility pop
#endif
