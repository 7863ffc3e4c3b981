// Team statements, and the inquiries about images.
#include "core/wait.h"
#include "gfortran/abi.h"

static Status form_team(int number, void **team, const int *new_index) {
  Team *formed = NULL;
  Status status = team_form(number, new_index, &formed);
  *team = formed;
  return status;
}

static Status end_team(void) {
  Status status = team_end();
  if (status != STATUS_STOPPED_IMAGE) deallocate_team_coarrays(current_team);
  current_team = current_team->parent;
  return status;
}

int _gfortran_caf_team_number(void *value) {
  return (value ? team_checked(value, "TEAM_NUMBER") : current_team)->number;
}

static void list_images(Descriptor *result, void *const *value, const int *kind, ImageState state) {
  const Team *team = value ? team_checked(*value, "an image inquiry") : current_team;
  int bytes = kind ? *kind : 4;
  ElementType given = {TYPE_INTEGER, 4, 4}, wanted = {TYPE_INTEGER, bytes, (size_t)bytes};
  char *list = private_allocate((size_t)team->size, wanted.size);
  ptrdiff_t count = 0;
  for (int index = 1; index <= team->size; index++)
    if (image_state(team_member(team, index)) == state)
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
  report(team_change(team), "CHANGE TEAM", stat, errmsg, errmsg_length);
}

void _gfortran_caf_end_team(int *stat, char *errmsg, size_t errmsg_length) {
  report(end_team(), "END TEAM", stat, errmsg, errmsg_length);
}

void _gfortran_caf_sync_team(void *team, int *stat, char *errmsg, size_t errmsg_length) {
  report(team_sync_named(team), "SYNC TEAM", stat, errmsg, errmsg_length);
}

void *_gfortran_caf_get_team(const int *level) {
  return team_at_level(level ? *level : LEVEL_CURRENT);
}

int _gfortran_caf_image_status(int index, void **team) {
  return stat_value(
      team_image_status(team ? team_checked(*team, "IMAGE_STATUS") : current_team, index));
}

int _gfortran_caf_this_image(void *team) {
  return (team ? team_checked(team, "THIS_IMAGE") : current_team)->me + 1;
}

int _gfortran_caf_num_images(void *team, const int *number) {
  return (team     ? team_checked(team, "NUM_IMAGES")
          : number ? team_numbered(*number)
                   : current_team)
      ->size;
}

#else

void _gfortran_caf_form_team(int number, void **team) {
  report(form_team(number, team, NULL), "FORM TEAM", NULL, NULL, 0);
}

void _gfortran_caf_change_team(void **team) {
  report(team_change(*team), "CHANGE TEAM", NULL, NULL, 0);
}
void _gfortran_caf_end_team(void) { report(end_team(), "END TEAM", NULL, NULL, 0); }
void _gfortran_caf_sync_team(void **team) {
  report(team_sync_named(*team), "SYNC TEAM", NULL, NULL, 0);
}
int _gfortran_caf_image_status(int index) {
  return stat_value(team_image_status(current_team, index));
}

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
