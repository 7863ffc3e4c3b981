// STAT= and ERRMSG=.
#include "gfortran/abi.h"

void report_error(Status status, const char *statement, int *stat, char *errmsg,
                  size_t errmsg_length) {
  if (!stat) fatal("%s: %s", statement, status_text(status));
  // In gfortran's ISO_FORTRAN_ENV, STAT_UNLOCKED cannot be told from success.
  *stat = status == STATUS_UNLOCKED ? 0 : stat_value(status);
  if (errmsg) write_message(errmsg, errmsg_length, statement, status);
}
