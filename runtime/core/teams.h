// Teams, and the one protocol by which their members meet.
//
// Each member has a seat with two mailboxes. In round r it fills mailbox r mod 2, stores r in it,
// and waits until every other member's has r too, or that member has ended. It cannot begin round r
// + 2, which reuses the mailbox, before all have begun r + 1 and so have finished reading round r.
// A member writes only its own seat, so one that dies leaves nothing half done, and the survivors
// agree on whether it took part in a round.
//
// In a large team, a member learns that the others have come from a tree instead; see tree.c.
#ifndef CORACLE_TEAMS_H
#define CORACLE_TEAMS_H

#include "core/status.h"
#include "core/world.h"

#pragma GCC visibility push(hidden)

enum { MESSAGE_BYTES = 496, RELAY_BYTES = 48, RELAY_SLOTS = 128 };

#ifndef LARGEST_FLAT_TEAM
#define LARGEST_FLAT_TEAM 8
#endif

typedef struct {
  _Alignas(CACHE_LINE) _Atomic uint64_t round;
  size_t size;
  _Alignas(16) char message[MESSAGE_BYTES];
} Mailbox;

// See relay.c.
typedef struct {
  _Alignas(CACHE_LINE) _Atomic uint64_t number;
  size_t size;
  char data[RELAY_BYTES];
} RelaySlot;

typedef struct {
  Mailbox mailboxes[2];
  Mailbox gathered, released; // see tree.c
  _Atomic uint64_t relays;
  RelaySlot slots[RELAY_SLOTS];
} Seat;

// Private to each image. An image also knows the siblings of its teams, but has no seat there.
typedef struct Team {
  int id, number, size;
  int me;      // position of this image, or -1
  int *images; // by position
  Seat **seats;
  uint64_t round, last_broadcast_round;
  size_t message_size; // in this round
  uint64_t relays, relays_of_slowest;
  bool lost_member; // one has stopped, so no round can complete
  struct Team *parent;
  struct Formation *formation,
      *formed; // the FORM TEAM that made this team, and those executed in it
} Team;

extern Team *current_team, *initial_team;

// Takes a zeroed seat for each image. Side by side, they cost an image few page faults to read.
void teams_start(Seat *seats);

// One round. Afterwards, until the next but one, `team_message` gives what each member sent.
Status team_meet(Team *team, const void *message, size_t size, const char *statement);

static inline bool is_large(const Team *team) { return team->size > LARGEST_FLAT_TEAM; }

// NULL if that member did not take part.
static inline const void *team_message(const Team *team, int position) {
  const Mailbox *mailbox = &team->seats[position]->mailboxes[team->round & 1];
  return atomic_load(&mailbox->round) == team->round ? mailbox->message : NULL;
}

// A round with no message.
Status team_sync(Team *team, const char *statement);

// `new_index` is NULL if none was given.
Status team_form(int number, const int *new_index, Team **team);

// CHANGE TEAM, the synchronisation of END TEAM, and SYNC TEAM.
Status team_change(const void *value);
Status team_end(void);
Status team_sync_named(const void *value);

enum { LEVEL_INITIAL, LEVEL_PARENT, LEVEL_CURRENT };
Team *team_at_level(int level);

// The image with this index, counted from 1. Fails with a message if there is none.
int team_member(const Team *team, int64_t index);

_Noreturn void refuse_position(int64_t index, const char *name);

// The same, as a position, for the arguments of a collective in the current team.
static inline int team_position(int64_t index, const char *name) {
  if (index < 1 || index > current_team->size) refuse_position(index, name);
  return (int)index - 1;
}

Status team_image_status(const Team *team, int64_t index);

// These fail with a message if there is no such team.
Team *team_checked(const void *value, const char *statement);
Team *team_numbered(int number);

#pragma GCC visibility pop
#endif
