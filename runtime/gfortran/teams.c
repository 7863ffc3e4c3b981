// Team statements, and the inquiries about images.
#include "bridge.h"
#include "core/wait.h"
#include "gfortran/abi.h"

enum { LEVEL_INITIAL = -1, LEVEL_PARENT = -2, LEVEL_CURRENT = -3 };

static int member(const Team *team, int index) {
  if (index < 1 || index > team->size)
    fatal("there is no image %d: the images are 1 to %d", index, team->size);
  return team->images[index - 1];
}

int image_in_other_team(int index) {
  Team *team =
      index >= TEAM_SELECTED ? team_with_id((index - TEAM_SELECTED) >> TEAM_ID_SHIFT) : NULL;
  return team ? member(team, index & ((1 << TEAM_ID_SHIFT) - 1)) : member(current_team, index);
}

int coracle_team_offset(void *value) {
  int id = team_checked(value, "TEAM=")->id;
  if (id >= TEAM_SELECTED >> TEAM_ID_SHIFT)
    fatal("TEAM=: too many different teams have been formed");
  return TEAM_SELECTED + (id << TEAM_ID_SHIFT);
}

void coracle_form_team(int number, void **team, const int *new_index) {
  if (new_index && *new_index < 1)
    fatal("FORM TEAM: NEW_INDEX= is %d, but must be positive", *new_index);
  Team *formed = NULL;
  Status status = team_form(number, new_index ? *new_index : 0, &formed);
  *team = formed;
  report(status, "FORM TEAM", NULL, NULL, 0);
}

void _gfortran_caf_form_team(int number, void **team) { coracle_form_team(number, team, NULL); }

void _gfortran_caf_change_team(void **value) {
  Team *team = team_checked(*value, "CHANGE TEAM");
  if (team->parent != current_team)
    fatal("CHANGE TEAM: the team was not formed by the current team");
  current_team = team;
  report(team_sync(team, "CHANGE TEAM"), "CHANGE TEAM", NULL, NULL, 0);
}

void _gfortran_caf_end_team(void) {
  Team *team = current_team;
  if (!team->parent) fatal("END TEAM: the current team is the initial team");
  Status status = team_sync(team, "END TEAM");
  if (status != STATUS_STOPPED_IMAGE) deallocate_team_coarrays(team);
  current_team = team->parent;
  report(status, "END TEAM", NULL, NULL, 0);
}

void _gfortran_caf_sync_team(void **value) {
  Team *team = team_checked(*value, "SYNC TEAM"), *ancestor = current_team;
  while (ancestor && ancestor != team) ancestor = ancestor->parent;
  if (!ancestor && team->parent != current_team)
    fatal("SYNC TEAM: the team is not the current team, an ancestor of it, or formed by it");
  report(team_sync(team, "SYNC TEAM"), "SYNC TEAM", NULL, NULL, 0);
}

int _gfortran_caf_team_number(void *value) {
  return (value ? team_checked(value, "TEAM_NUMBER") : current_team)->number;
}

void *coracle_get_team(int level) {
  Team *team = level == LEVEL_INITIAL   ? initial_team
               : level == LEVEL_PARENT  ? current_team->parent
               : level == LEVEL_CURRENT ? current_team
                                        : NULL;
  if (!team)
    fatal("GET_TEAM: %s",
          level == LEVEL_PARENT ? "the initial team has no parent" : "LEVEL is not a team level");
  return team;
}

void *coracle_numbered_team(int number) { return team_numbered(number); }
int coracle_team_size(void *team) { return team_checked(team, "an image inquiry")->size; }
int coracle_team_index(void *team) { return team_checked(team, "THIS_IMAGE")->me + 1; }

int coracle_team_image_status(void *team, int index) {
  int image = member(team_checked(team, "IMAGE_STATUS"), index);
  ImageState state = image_state(image);
  note_poll(&world.images[image], state);
  return stat_value(state == IMAGE_FAILED    ? STATUS_FAILED_IMAGE
                    : state == IMAGE_STOPPED ? STATUS_STOPPED_IMAGE
                                             : STATUS_OK);
}

int _gfortran_caf_image_status(int index) { return coracle_team_image_status(current_team, index); }

// DISTANCE= and FAILED= come from the technical specification before Fortran 2018.
static const Team *team_at(int distance) {
  const Team *team = current_team;
  for (; distance > 0 && team->parent; distance--) team = team->parent;
  return team;
}

int _gfortran_caf_this_image(int distance) { return team_at(distance)->me + 1; }

int _gfortran_caf_num_images(int distance, int failed) {
  const Team *team = team_at(distance);
  if (failed < 0) return team->size;
  int count = 0;
  for (int position = 0; position < team->size; position++)
    count += has_failed(team->images[position]) == (failed != 0);
  return count;
}

static void list_images(Descriptor *result, const int *kind, ImageState state) {
  int bytes = kind ? *kind : 4;
  ElementType given = {TYPE_INTEGER, 4, 4}, wanted = {TYPE_INTEGER, bytes, (size_t)bytes};
  char *list = private_allocate((size_t)current_team->size, wanted.size);
  ptrdiff_t count = 0;
  for (int index = 1; index <= current_team->size; index++)
    if (image_state(member(current_team, index)) == state)
      convert_element(list + count++ * bytes, wanted, &index, given);
  note_poll(current_team, count);
  result->base = list;
  result->offset = 0;
  result->bounds[0] = (Bounds){1, 0, count - 1};
}

void _gfortran_caf_failed_images(Descriptor *result, void *team, int *kind) {
  (void)team;
  list_images(result, kind, IMAGE_FAILED);
}

void _gfortran_caf_stopped_images(Descriptor *result, void *team, int *kind) {
  (void)team;
  list_images(result, kind, IMAGE_STOPPED);
}
