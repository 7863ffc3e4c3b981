// Statements that all images of a team execute together, and SYNC IMAGES.
//
// Before such a statement's own round, the images meet once more, to show each other their clocks
// and what they are about to execute.
#include "check/meetings.h"
#include "check/accesses.h"
#include "check/reports.h"
#include "check/variables.h"
#include "core/teams.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const Clock *clock;
  Deed deed;
} Agenda;

_Static_assert(sizeof(Agenda) <= MESSAGE_BYTES, "an agenda is one message");

static char *pair_clocks;

void meetings_start(void) {
  pair_clocks = map_sparse(2 * (size_t)world.count * (size_t)world.count * clock_size());
}

// The statement's own round comes between two uses, so nobody still reads the last.
static Clock *clock_for(const Team *team) {
  static Clock **clocks;
  static int count;
  if (team->id >= count && !(clocks = realloc(clocks, (size_t)(team->id + 1) * sizeof *clocks)))
    fatal("out of memory");
  while (count <= team->id) clocks[count++] = NULL;
  return clocks[team->id] ? clocks[team->id] : (clocks[team->id] = shared_record(clock_size()));
}

static void meet(Team *team, const char *statement, Agenda *agenda) {
  agenda->deed.image = world.me;
  agenda->deed.place = now.caller;
  if (team_meet(team, agenda, sizeof *agenda, statement) == STATUS_STOPPED_IMAGE) return;
  for (int position = 0; position < team->size; position++) {
    const Agenda *other = team_message(team, position);
    if (!other) continue;
    if (strcmp(other->deed.text, agenda->deed.text) != 0)
      report_mismatch(&agenda->deed, &other->deed);
    if (other->clock) clock_join(now.clock, other->clock, false);
  }
}

void check_meeting(Team *team, const char *statement) {
  Clock *clock = clock_for(team);
  Agenda agenda = {.clock = clock};
  check_image_control();
  clock_copy(clock, now.clock);
  strcpy(agenda.deed.text, statement);
  describe_offers(agenda.deed.text, sizeof agenda.deed.text);
  meet(team, statement, &agenda);
}

void check_collective(const char *name, const View *argument, int64_t root) {
  static const char *const types[] = {"value", "integer", "logical", "real", "complex", "string"};
  bool broadcasts = strcmp(name, "CO_BROADCAST") == 0;
  // Only for these does lowered source give the type, which not every descriptor has.
  bool is_typed = !broadcasts && strcmp(name, "CO_REDUCE") != 0;
  Agenda agenda = {.clock = NULL};
  char *text = agenda.deed.text;
  append(text, sizeof agenda.deed.text, "%s of %s %zu-byte %s", name,
         argument->rank ? "an array of" : "one", argument->type.size,
         types[is_typed ? argument->type.base : TYPE_OTHER]);
  for (int d = 0; d < argument->rank; d++)
    append(text, sizeof agenda.deed.text, "%s%zu%s", d ? "," : "s, of shape [",
           argument->dimensions[d].extent, d + 1 < argument->rank ? "" : "]");
  if (root)
    append(text, sizeof agenda.deed.text, ", with %s_IMAGE=%" PRId64,
           broadcasts ? "SOURCE" : "RESULT", root);
  check_view(argument, !broadcasts || root != current_team->me + 1);
  meet(current_team, name, &agenda);
  now.collective = now.caller;
  is_in_collective = true;
}

void check_collective_end(void) { is_in_collective = false; }

// An image is at most one statement ahead of its partner, unless another partner has stopped.
static Clock *pair_clock(int from, int to, uint64_t nth) {
  return (Clock *)(pair_clocks + (((size_t)from * (size_t)world.count + (size_t)to) * 2 + nth % 2) *
                                     clock_size());
}

void check_name(int image, uint64_t nth) {
  clock_copy(pair_clock(world.me, image, nth), now.clock);
}
void check_answer(int image, uint64_t nth) {
  clock_join(now.clock, pair_clock(image, world.me, nth), false);
}
