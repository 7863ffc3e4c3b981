// The steps of a round, for the files that are made of them. teams.h has the protocol.
#ifndef CORACLE_MEET_H
#define CORACLE_MEET_H

#include "core/teams.h"
#include "core/wait.h"

#include <string.h>

#pragma GCC visibility push(hidden)

// Most messages are one number, which needs no call.
static inline void copy_message(void *to, const void *from, size_t size) {
  if (size == 8)
    memcpy(to, from, 8);
  else if (size == 4)
    memcpy(to, from, 4);
  else if (size)
    memcpy(to, from, size);
}

// Wakes the members that sleep on this image's seat.
static inline void team_wake(const Team *team) {
  const Seat *seat = team->seats[team->me];
  for (int position = 0; position < team->size; position++) wake(team->images[position], seat);
}

// Begins a round. False if none can complete, because a member has stopped.
bool team_post(Team *team, const void *message, size_t size);

// Ends the round by looking at every member's mailbox.
Status team_collect(Team *team, const char *statement);

// Fails with a message unless that member's message has the size of this image's.
void team_require_match(const Team *team, int position, const char *statement);

#pragma GCC visibility pop
#endif
