// The statements that enter and leave teams, and the questions that name an image of a team.
#include "core/teams.h"
#include "core/wait.h"

#include <inttypes.h>

Status team_change(const void *value) {
  Team *team = team_checked(value, "CHANGE TEAM");
  if (team->parent != current_team)
    fatal("CHANGE TEAM: the team was not formed by the current team");
  current_team = team;
  check_meeting(team, "CHANGE TEAM");
  return team_sync(team, "CHANGE TEAM");
}

Status team_end(void) {
  Team *team = current_team;
  if (!team->parent) fatal("END TEAM: the current team is the initial team");
  check_meeting(team, "END TEAM");
  return team_sync(team, "END TEAM");
}

Status team_sync_named(const void *value) {
  Team *team = team_checked(value, "SYNC TEAM"), *ancestor = current_team;
  while (ancestor && ancestor != team) ancestor = ancestor->parent;
  if (!ancestor && team->parent != current_team)
    fatal("SYNC TEAM: the team is not the current team, an ancestor of it, or formed by it");
  check_meeting(team, "SYNC TEAM");
  return team_sync(team, "SYNC TEAM");
}

Team *team_at_level(int level) {
  if (level < LEVEL_INITIAL || level > LEVEL_CURRENT) fatal("GET_TEAM: LEVEL is not a team level");
  if (level == LEVEL_CURRENT) return current_team;
  return level == LEVEL_PARENT && current_team->parent ? current_team->parent : initial_team;
}

int team_member(const Team *team, int64_t index) {
  if (index < 1 || index > team->size)
    fatal("there is no image %" PRId64 ": the images are 1 to %d", index, team->size);
  return team->images[index - 1];
}

void refuse_position(int64_t index, const char *name) {
  fatal("%s: there is no image %" PRId64 " in a team of %d", name, index, current_team->size);
}

Status team_image_status(const Team *team, int64_t index) {
  int image = team_member(team, index);
  ImageState state = image_state(image);
  if (state == IMAGE_FAILED) check_learn_of_failures();
  note_poll(&world.images[image], state);
  return state == IMAGE_FAILED    ? STATUS_FAILED_IMAGE
         : state == IMAGE_STOPPED ? STATUS_STOPPED_IMAGE
                                  : STATUS_OK;
}
