#include "core/status.h"

#include "core/world.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const char *status_text(Status status) {
  static const char *const texts[] = {
      [STATUS_OK] = "no error",
      [STATUS_STOPPED_IMAGE] = "an image has stopped",
      [STATUS_FAILED_IMAGE] = "an image has failed",
      [STATUS_LOCKED] = "this image already holds the lock",
      [STATUS_LOCKED_OTHER_IMAGE] = "another image holds the lock",
      [STATUS_UNLOCKED] = "the lock is not locked",
      [STATUS_UNLOCKED_FAILED_IMAGE] = "the image that held the lock has failed",
      [STATUS_NO_MEMORY] = "out of coarray memory",
      [STATUS_ALLOCATED] = "the coarray is allocated already",
      [STATUS_BAD_IMAGE] = "an image index is repeated or names no image",
  };
  return texts[status];
}

int stat_value(Status status) {
  static const int values[] = {
      [STATUS_STOPPED_IMAGE] = 6000,
      [STATUS_FAILED_IMAGE] = 6001,
      [STATUS_UNLOCKED_FAILED_IMAGE] = 6002,
      [STATUS_LOCKED] = 1,
      [STATUS_LOCKED_OTHER_IMAGE] = 2,
      [STATUS_UNLOCKED] = 3,
      [STATUS_NO_MEMORY] = 5014,
      [STATUS_ALLOCATED] = 5014,
      [STATUS_BAD_IMAGE] = 6100,
  };
  return values[status];
}

void write_message(char *text, size_t length, const char *statement, Status status) {
  char message[128];
  size_t used = (size_t)snprintf(message, sizeof message, "%s: %s", statement, status_text(status));
  memset(text, ' ', length);
  memcpy(text, message, used < length ? used : length);
}

void fatal(const char *format, ...) {
  char message[512];
  va_list values;
  va_start(values, format);
  vsnprintf(message, sizeof message, format, values);
  va_end(values);
  if (!world.control) {
    fprintf(stderr, "coracle: %s\n", message);
    exit(2);
  }
  // Many images often meet the same error; the first speaks for all.
  int none = 0;
  if (atomic_compare_exchange_strong(&world.control->error_status, &none, ERROR_BEGUN + 1))
    fprintf(stderr, "coracle: image %d: %s\n", world.me + 1, message);
  error_terminate(1);
}

void *private_allocate(size_t count, size_t size) {
  void *memory = calloc(count ? count : 1, size ? size : 1);
  if (!memory) fatal("out of memory");
  return memory;
}
