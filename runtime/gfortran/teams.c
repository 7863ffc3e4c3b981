// Team statements, and the inquiries about images.
#include "bridge.h"
#include "core/wait.h"
#include "gfortran/notes.h"

enum { LEVEL_INITIAL, LEVEL_PARENT, LEVEL_CURRENT };

static int member(const Team *team, int index) {
  if (index < 1 || index > team->size)
    fatal("there is no image %d: the images are 1 to %d", index, team->size);
  return team->images[index - 1];
}

int image_in_other_team(int index) {
  index = fields_of(index).index;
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

static Status form_team(int number, void **team, const int *new_index) {
  if (new_index && *new_index < 1)
    fatal("FORM TEAM: NEW_INDEX= is %d, but must be positive", *new_index);
  Team *formed = NULL;
  Status status = team_form(number, new_index ? *new_index : 0, &formed);
  *team = formed;
  return status;
}

void coracle_form_team(int number, void **team, const int *new_index) {
  report(form_team(number, team, new_index), "FORM TEAM", NULL, NULL, 0);
}

static Status change_team(void *value) {
  Team *team = team_checked(value, "CHANGE TEAM");
  if (team->parent != current_team)
    fatal("CHANGE TEAM: the team was not formed by the current team");
  current_team = team;
  return team_sync(team, "CHANGE TEAM");
}

static Status end_team(void) {
  Team *team = current_team;
  if (!team->parent) fatal("END TEAM: the current team is the initial team");
  Status status = team_sync(team, "END TEAM");
  if (status != STATUS_STOPPED_IMAGE) deallocate_team_coarrays(team);
  current_team = team->parent;
  return status;
}

void coracle_change_team(void *team) { report(change_team(team), "CHANGE TEAM", NULL, NULL, 0); }
void coracle_end_team(void) { report(end_team(), "END TEAM", NULL, NULL, 0); }

static Status sync_team(void *value) {
  Team *team = team_checked(value, "SYNC TEAM"), *ancestor = current_team;
  while (ancestor && ancestor != team) ancestor = ancestor->parent;
  if (!ancestor && team->parent != current_team)
    fatal("SYNC TEAM: the team is not the current team, an ancestor of it, or formed by it");
  return team_sync(team, "SYNC TEAM");
}

int _gfortran_caf_team_number(void *value) {
  return (value ? team_checked(value, "TEAM_NUMBER") : current_team)->number;
}

void *coracle_get_team(int level) {
  if (level < LEVEL_INITIAL || level > LEVEL_CURRENT) fatal("GET_TEAM: LEVEL is not a team level");
  if (level == LEVEL_CURRENT) return current_team;
  return level == LEVEL_PARENT && current_team->parent ? current_team->parent : initial_team;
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

static void list_images(Descriptor *result, void *const *value, const int *kind, ImageState state) {
  const Team *team = value ? team_checked(*value, "an image inquiry") : current_team;
  int bytes = kind ? *kind : 4;
  ElementType given = {TYPE_INTEGER, 4, 4}, wanted = {TYPE_INTEGER, bytes, (size_t)bytes};
  char *list = private_allocate((size_t)team->size, wanted.size);
  ptrdiff_t count = 0;
  for (int index = 1; index <= team->size; index++)
    if (image_state(member(team, index)) == state)
      convert_element(list + count++ * bytes, wanted, &index, given);
  note_poll(team, count);
  result->base = list;
  result->offset = 0;
  result->bounds[0] = (Bounds){1, 0, count - 1};
}

void _gfortran_caf_failed_images(Descriptor *result, void **team, int *kind) {
  list_images(result, team, kind, IMAGE_FAILED);
}

void _gfortran_caf_stopped_images(Descriptor *result, void **team, int *kind) {
  list_images(result, team, kind, IMAGE_STOPPED);
}

#if CORACLE_TEAM_ARGUMENTS

void _gfortran_caf_form_team(int number, void **team, const int *new_index, int *stat, char *errmsg,
                             size_t errmsg_length) {
  report(form_team(number, team, new_index), "FORM TEAM", stat, errmsg, errmsg_length);
}

void _gfortran_caf_change_team(void *team, int *stat, char *errmsg, size_t errmsg_length) {
  report(change_team(team), "CHANGE TEAM", stat, errmsg, errmsg_length);
}

void _gfortran_caf_end_team(int *stat, char *errmsg, size_t errmsg_length) {
  report(end_team(), "END TEAM", stat, errmsg, errmsg_length);
}

void _gfortran_caf_sync_team(void *team, int *stat, char *errmsg, size_t errmsg_length) {
  report(sync_team(team), "SYNC TEAM", stat, errmsg, errmsg_length);
}

void *_gfortran_caf_get_team(const int *level) {
  return coracle_get_team(level ? *level : LEVEL_CURRENT);
}

int _gfortran_caf_image_status(int index, void **team) {
  return coracle_team_image_status(team ? *team : current_team, index);
}

int _gfortran_caf_this_image(void *team) {
  return team ? coracle_team_index(team) : current_team->me + 1;
}

int _gfortran_caf_num_images(void *team, const int *number) {
  return team ? coracle_team_size(team) : (number ? team_numbered(*number) : current_team)->size;
}

#else

void _gfortran_caf_form_team(int number, void **team) { coracle_form_team(number, team, NULL); }

void _gfortran_caf_change_team(void **team) { coracle_change_team(*team); }
void _gfortran_caf_end_team(void) { coracle_end_team(); }
void _gfortran_caf_sync_team(void **team) { report(sync_team(*team), "SYNC TEAM", NULL, NULL, 0); }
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

#endif
