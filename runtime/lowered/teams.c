// Team statements, and the inquiries about images. A TEAM_TYPE value is the address of the team.
#include "core/wait.h"
#include "lowered/face.h"

void coracle_form_team(int64_t number, void **team, bool has_index, int64_t new_index,
                       bool has_stat) {
  Team *formed = NULL;
  end_segment();
  check_meeting(current_team, "FORM TEAM");
  Status status = team_form((int)number, has_index ? &(int){(int)new_index} : NULL, &formed);
  *team = formed;
  report(status, "FORM TEAM", has_stat);
}

void coracle_change_team(void *const *team, bool has_stat) {
  end_segment();
  Status status = team_change(*team);
  publish_shifts();
  report(status, "CHANGE TEAM", has_stat);
}

void coracle_sync_team(void *const *team, bool has_stat) {
  end_segment();
  report(team_sync_named(*team), "SYNC TEAM", has_stat);
}

// NULL is an absent argument.
HELPER Team *given_team(void *const *team, const char *name) {
  return team ? team_checked(*team, name) : current_team;
}

void *coracle_team_at(const int32_t *level) {
  return team_at_level(level ? *level : LEVEL_CURRENT);
}
int32_t coracle_team_number(void *const *team) { return given_team(team, "TEAM_NUMBER")->number; }
int32_t coracle_this_image(void *const *team) { return given_team(team, "THIS_IMAGE")->me + 1; }
int32_t coracle_team_size(void *const *team) { return given_team(team, "an image inquiry")->size; }
int32_t coracle_sibling_size(int64_t number) { return team_numbered((int)number)->size; }

int32_t coracle_status_of(int64_t index, void *const *team) {
  return stat_value(team_image_status(given_team(team, "IMAGE_STATUS"), index));
}

SYNONYM(coracle_pure_status_of, coracle_status_of);

// Fills in the indices of the images whose status that is, and counts them.
void coracle_list_images(int32_t status, void *const *value, int32_t *indices, int32_t *count) {
  const Team *team = given_team(value, "an image inquiry");
  ImageState state = status == stat_value(STATUS_FAILED_IMAGE) ? IMAGE_FAILED : IMAGE_STOPPED;
  *count = 0;
  for (int position = 0; position < team->size; position++)
    if (image_state(team->images[position]) == state) indices[(*count)++] = position + 1;
  if (state == IMAGE_FAILED) check_learn_of_failures();
  note_poll(team, *count);
}
