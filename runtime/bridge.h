/* Entry points that bridged source calls through BIND(C), for what gfortran rejects or miscompiles.

   A team is the pointer that a TEAM_TYPE variable holds, passed by value; a null team is the
   current one. `stat`, `errmsg` and `new_index` are null when absent. Without `stat` an error
   condition is error termination. `errmsg` is a Fortran string, changed only on an error. */
#ifndef CORACLE_BRIDGE_H
#define CORACLE_BRIDGE_H

#include <stddef.h>

/* STAT= values beyond gfortran's ISO_FORTRAN_ENV, whose own STAT_UNLOCKED is 0. */
enum { CORACLE_STAT_UNLOCKED = 3, CORACLE_STAT_UNLOCKED_FAILED_IMAGE = 6002 };
enum { CORACLE_INITIAL_TEAM = 0, CORACLE_PARENT_TEAM = 1, CORACLE_CURRENT_TEAM = 2 };

void coracle_form_team(int number, void **team, const int *new_index, int *stat, char *errmsg,
                       size_t errmsg_length);
void coracle_change_team(void *team, int *stat, char *errmsg, size_t errmsg_length);
/* Deallocates the coarrays allocated in the construct, as the unbridged END TEAM also does. */
void coracle_end_team(int *stat, char *errmsg, size_t errmsg_length);
void coracle_sync_team(void *team, int *stat, char *errmsg, size_t errmsg_length);

void *coracle_get_team(int level);
int coracle_team_number(void *team);
int coracle_this_image(void *team);
int coracle_num_images(void *team);
/* The size of a sibling of the current team, or of the initial team for -1. */
int coracle_num_images_numbered(int team_number);
int coracle_image_status(int image, void *team);
/* Stores the indices of the images with this status (STAT_STOPPED_IMAGE or STAT_FAILED_IMAGE) in
   `images`, which has room for the whole team, and returns how many there are. */
int coracle_images_with_status(int status, void *team, int *images);

/* TEAM= and TEAM_NUMBER= in an image selector: add the result to the first cosubscript. Both may
   be declared PURE, and serve wherever a selector may stand. */
int coracle_team_offset(void *team);
int coracle_team_number_offset(int team_number);

/* STAT= in an image selector: add coracle_selector_watch(slot), which may be declared PURE, to the
   first cosubscript, and assign coracle_selector_stat(slot) after the statement. The slots 1 to 7
   tell the selectors of one statement apart. */
int coracle_selector_watch(int slot);
int coracle_selector_stat(int slot);

/* STAT= on CRITICAL and MOVE_ALLOC: call coracle_catch_stat just before the statement, and
   coracle_caught_stat just after it (for CRITICAL, first in the block). In between, an error
   condition is recorded instead of ending the program. */
void coracle_catch_stat(void);
void coracle_caught_stat(int *stat, char *errmsg, size_t errmsg_length);

/* Call just before an UNLOCK with STAT= in source whose STAT_UNLOCKED is CORACLE_STAT_UNLOCKED.
   Otherwise that condition gives gfortran's value, 0, and sets ERRMSG=. */
void coracle_distinct_stat_unlocked(void);

/* NOTIFY needs no entry point: NOTIFY_TYPE is EVENT_TYPE, NOTIFY= is an EVENT POST to the same
   image after the assignment, and NOTIFY WAIT is EVENT WAIT. */

#endif
