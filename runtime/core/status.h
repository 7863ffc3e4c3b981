// How an operation can go wrong.
#ifndef CORACLE_STATUS_H
#define CORACLE_STATUS_H

#include <stddef.h>

#pragma GCC visibility push(hidden)

typedef enum {
  STATUS_OK,
  STATUS_STOPPED_IMAGE,
  STATUS_FAILED_IMAGE,
  STATUS_LOCKED,
  STATUS_LOCKED_OTHER_IMAGE,
  STATUS_UNLOCKED,
  STATUS_UNLOCKED_FAILED_IMAGE,
  STATUS_NO_MEMORY,
  STATUS_ALLOCATED,
  STATUS_BAD_IMAGE,
} Status;

const char *status_text(Status status);

// What STAT= gets. These are gfortran's values, but for STAT_UNLOCKED, which there is 0.
int stat_value(Status status);

// What ERRMSG= gets, cut or padded to its length.
void write_message(char *text, size_t length, const char *statement, Status status);

// Prints the message and begins error termination.
_Noreturn void fatal(const char *format, ...) __attribute__((format(printf, 1, 2), cold));

// Zeroed private memory; running out is fatal.
void *private_allocate(size_t count, size_t size);

#pragma GCC visibility pop
#endif
