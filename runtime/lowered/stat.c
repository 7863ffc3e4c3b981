// STAT= and ERRMSG=. A statement that has them leaves its outcome here, and lowered source fetches
// it.
#include "lowered/face.h"

Status last_status;
static const char *last_statement;

void report_error(Status status, const char *statement, bool has_stat) {
  if (!has_stat) fatal("%s: %s", statement, status_text(status));
  if (status == STATUS_FAILED_IMAGE || status == STATUS_UNLOCKED_FAILED_IMAGE)
    check_learn_of_failures();
  last_status = status;
  last_statement = statement;
}

int coracle_stat(void) { return stat_value(last_status); }

void coracle_write_message(char *text, size_t length) {
  write_message(text, length, last_statement, last_status);
}

// Without STAT=, access to a failed image is no error.
int coracle_selector_stat(int64_t image) {
  if (!has_failed((int)image - 1)) return stat_value(STATUS_OK);
  check_learn_of_failures();
  return stat_value(STATUS_FAILED_IMAGE);
}
