// STAT= and ERRMSG=.
#include "bridge.h"
#include "gfortran/abi.h"

#include <stdio.h>
#include <string.h>

// Bridged source has this in place of gfortran's STAT_UNLOCKED, which cannot be told from success.
enum { BRIDGED_STAT_UNLOCKED = 3 };

static bool catching;
static Status caught;
static const char *caught_statement;

// The values of gfortran's ISO_FORTRAN_ENV, in which STAT_UNLOCKED is 0, and of the bridge's
// module.
int stat_value(Status status) {
  static const int values[] = {
      [STATUS_STOPPED_IMAGE] = 6000,
      [STATUS_FAILED_IMAGE] = 6001,
      [STATUS_UNLOCKED_FAILED_IMAGE] = 6002,
      [STATUS_LOCKED] = 1,
      [STATUS_LOCKED_OTHER_IMAGE] = 2,
      [STATUS_UNLOCKED] = 0,
      [STATUS_NO_MEMORY] = 5014,
      [STATUS_BAD_IMAGE] = 6100,
  };
  return values[status];
}

static void write_message(char *text, size_t length, const char *statement, Status status) {
  char message[128];
  size_t used = (size_t)snprintf(message, sizeof message, "%s: %s", statement, status_text(status));
  memset(text, ' ', length);
  memcpy(text, message, used < length ? used : length);
}

void report_error(Status status, const char *statement, int *stat, char *errmsg,
                  size_t errmsg_length) {
  // The compiler must learn that there is no memory, or it would go on to use it.
  if (catching && !(stat && status == STATUS_NO_MEMORY)) {
    if (caught != STATUS_STOPPED_IMAGE) {
      caught = status;
      caught_statement = statement;
    }
    if (stat) *stat = 0;
    return;
  }
  if (!stat) fatal("%s: %s", statement, status_text(status));
  *stat = stat_value(status);
  if (errmsg) write_message(errmsg, errmsg_length, statement, status);
}

bool is_catching(void) { return catching; }

void coracle_begin_catch(void) {
  catching = true;
  caught = STATUS_OK;
}

int coracle_end_catch(void) {
  catching = false;
  return caught == STATUS_UNLOCKED ? BRIDGED_STAT_UNLOCKED : stat_value(caught);
}

void coracle_caught_message(char *text, size_t length) {
  if (caught) write_message(text, length, caught_statement, caught);
}
