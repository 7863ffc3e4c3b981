// Where the runtime tells the race detector, in runtime/check/, what a statement orders and what it
// touches. Without -coarray-check these are empty, so they cost nothing.
#ifndef CORACLE_CHECK_H
#define CORACLE_CHECK_H

#include "core/view.h"

#pragma GCC visibility push(hidden)

#ifdef CORACLE_CHECK
enum { CHECKING = true };
#define CHECK_HOOK(declaration) declaration;
#else
enum { CHECKING = false };
#define CHECK_HOOK(declaration)                                                                    \
  static inline declaration {}
#endif

struct Team;

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"

// Before the fork, in each new image, and in the supervisor at the end.
CHECK_HOOK(void check_start(void))
CHECK_HOOK(void check_enter_image(void))
CHECK_HOOK(void check_exit_status(int *status))

// The program has called the runtime from there. The hooks below are about that call.
CHECK_HOOK(void check_called_from(const void *caller))

CHECK_HOOK(void check_view(const View *view, bool defines))

// Before the statement's own round. A collective orders nothing; `root` counts from 1, or is 0.
// Until it has ended, accesses to other images' data are the runtime's and not the program's.
CHECK_HOOK(void check_meeting(struct Team *team, const char *statement))
CHECK_HOOK(void check_collective(const char *name, const View *argument, int64_t root))
CHECK_HOOK(void check_collective_end(void))

// A coarray that ALLOCATE is about to offer to the other images.
CHECK_HOOK(void check_offer(const View *coarray, const int64_t *cobounds, int64_t count))

// Any other image control statement begins with this.
CHECK_HOOK(void check_image_control(void))

// In SYNC IMAGES, before naming the image for the nth time, and when it has answered.
CHECK_HOOK(void check_name(int image, uint64_t nth))
CHECK_HOOK(void check_answer(int image, uint64_t nth))

// While this image holds the lock.
CHECK_HOOK(void check_locked(const void *lock))
CHECK_HOOK(void check_unlocking(const void *lock))

// Around the change of an event's count: by 1 for a post, and by minus the threshold for a wait.
CHECK_HOOK(void check_event_begin(const _Atomic int64_t *event, int64_t change))
CHECK_HOOK(void check_event_end(void))

// Before an atom may be defined, and after it has been used.
CHECK_HOOK(void check_atom_begin(const void *atom))
CHECK_HOOK(void check_atom_end(const void *atom, bool defines, bool fetches))

// The program is told that images have failed.
CHECK_HOOK(void check_learn_of_failures(void))

#pragma GCC diagnostic pop
#pragma GCC visibility pop
#endif
