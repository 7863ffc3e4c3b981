// Forming and finding teams. A team value may be copied and so is never freed; instead, forming the
// same teams again gives the same values, which keeps FORM TEAM in a loop from using up memory.
#include "core/teams.h"

#include "core/heap.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  int number, new_index; // both 0 for a failed image
} Request;

typedef struct Formation {
  Request *requests; // by position in the parent
  Team *own;
  struct Formation *next;
} Formation;

Team *current_team, *initial_team;

static Team **teams;
static int team_count;

static Team *new_team(int number, int size) {
  Team *team = private_allocate(1, sizeof *team);
  *team =
      (Team){.id = team_count, .number = number, .size = size, .me = -1, .parent = current_team};
  team->images = private_allocate((size_t)size, sizeof *team->images);
  teams = realloc(teams, (size_t)(team_count + 1) * sizeof *teams);
  if (!teams) fatal("out of memory");
  return teams[team_count++] = team;
}

static Seat *new_seat(void) {
  Seat *seat = heap_allocate(sizeof *seat, NULL);
  if (!seat) fatal("FORM TEAM: %s", status_text(STATUS_NO_MEMORY));
  return seat;
}

void teams_start(Seat *seats) {
  Team *team = new_team(-1, world.count);

  team->me = world.me;
  team->seats = private_allocate((size_t)team->size, sizeof *team->seats);
  for (int image = 0; image < team->size; image++) {
    team->images[image] = image;
    team->seats[image] = &seats[image];
  }
  current_team = initial_team = team;
}

static int compare_places(const void *left, const void *right, void *context) {
  const Request *requests = context;
  int a = *(const int *)left, b = *(const int *)right;
  // As unsigned, an absent NEW_INDEX= sorts last.
  unsigned index_a = (unsigned)requests[a].new_index - 1,
           index_b = (unsigned)requests[b].new_index - 1;
  return index_a != index_b ? (index_a < index_b ? -1 : 1) : a - b;
}

// Members are placed at their NEW_INDEX=, and the rest fill the gaps in the parent's order.
static void place_members(int *places, int size, const Request *requests, bool complete) {
  qsort_r(places, (size_t)size, sizeof *places, compare_places, (void *)requests);
  if (!complete) return;
  int given = 0;
  for (; given < size && requests[places[given]].new_index; given++) {
    int index = requests[places[given]].new_index;
    if (index > size || (given > 0 && index == requests[places[given - 1]].new_index))
      fatal("FORM TEAM: NEW_INDEX=%d is repeated or exceeds the team's size, %d", index, size);
  }
  int sorted[size];
  memcpy(sorted, places, sizeof sorted);
  for (int position = 0, chosen = 0, other = given; position < size; position++)
    places[position] =
        sorted[chosen < given && requests[sorted[chosen]].new_index == position + 1 ? chosen++
                                                                                    : other++];
}

static Team *make_team(Formation *formation, int number) {
  const Team *parent = current_team;
  int places[parent->size], size = 0;
  bool complete = true;
  for (int position = 0; position < parent->size; position++) {
    complete &= formation->requests[position].number != 0;
    if (formation->requests[position].number == number) places[size++] = position;
  }
  place_members(places, size, formation->requests, complete);
  Team *team = new_team(number, size);
  team->formation = formation;
  for (int position = 0; position < size; position++) {
    team->images[position] = parent->images[places[position]];
    if (places[position] == parent->me) team->me = position;
  }
  return team;
}

static Team *find_team(const Formation *formation, int number) {
  for (int id = team_count - 1; id >= formation->own->id; id--)
    if (teams[id]->formation == formation && teams[id]->number == number) return teams[id];
  return NULL;
}

static Status exchange_seats(Team *team) {
  static Seat vacant; // stands for a member that ended before it could take one
  Seat *seat = memset(new_seat(), 0, sizeof *seat);
  Status status = team_meet(current_team, &seat, sizeof seat, "FORM TEAM");
  team->seats = private_allocate((size_t)team->size, sizeof *team->seats);
  for (int position = 0; position < team->size; position++) {
    int place = 0;
    while (current_team->images[place] != team->images[position]) place++;
    Seat *const *sent = team_message(current_team, place);
    team->seats[position] = sent ? *sent : &vacant;
  }
  return status;
}

Status team_form(int number, const int *given_index, Team **team) {
  int new_index = given_index ? *given_index : 0;
  if (given_index && new_index < 1)
    fatal("FORM TEAM: NEW_INDEX= is %d, but must be positive", new_index);
  if (number < 1) fatal("FORM TEAM: the team number is %d, but must be positive", number);
  Team *parent = current_team;
  Status status = team_meet(parent, &(Request){number, new_index}, sizeof(Request), "FORM TEAM");
  if (status == STATUS_STOPPED_IMAGE) return status;
  Request requests[parent->size];
  for (int position = 0; position < parent->size; position++) {
    const Request *sent = team_message(parent, position);
    requests[position] = sent ? *sent : (Request){0};
  }
  Formation *formation = parent->formed;
  while (formation && memcmp(formation->requests, requests, sizeof requests) != 0)
    formation = formation->next;
  if (!formation) {
    formation = private_allocate(1, sizeof *formation);
    formation->requests = memcpy(private_allocate(1, sizeof requests), requests, sizeof requests);
    formation->next = parent->formed;
    parent->formed = formation;
    formation->own = make_team(formation, number);
    for (int position = 0; position < parent->size; position++)
      if (requests[position].number && !find_team(formation, requests[position].number))
        make_team(formation, requests[position].number);
    status = exchange_seats(formation->own);
  }
  *team = formation->own;
  return status;
}

Team *team_checked(const void *value, const char *statement) {
  for (int id = 0; id < team_count; id++)
    if (teams[id] == value) return teams[id];
  fatal("%s: the team variable was not defined by FORM TEAM or GET_TEAM", statement);
}

Team *team_numbered(int number) {
  if (number == initial_team->number) return initial_team;
  Team *team = current_team->formation ? find_team(current_team->formation, number) : NULL;
  if (!team)
    fatal("TEAM_NUMBER=%d names neither the initial team nor a sibling of the current team",
          number);
  return team;
}
