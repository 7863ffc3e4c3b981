// Lowered source reaches one number of a saved coarray without a call: it adds the image's shift to
// the address. That holds for the executable's own static data, in the current team.
#include "lowered/face.h"

// coracle_runtime.f90 defines it, and its procedures bring it into the link.
extern struct {
  int64_t start, size, images;
  int64_t shifts[MAX_IMAGES];
} coracle_statics;

__attribute__((no_instrument_function)) void publish_shifts(void) {
  const Segment *segment = executable_data();
  coracle_statics.start = (intptr_t)segment->start;
  coracle_statics.size = (int64_t)segment->size;
  coracle_statics.images = current_team->size;
  for (int position = 0; position < current_team->size; position++)
    coracle_statics.shifts[position] =
        part_on(segment->start, current_team->images[position]) - segment->start;
}

// For a coarray of a shared library, or an index that names no image.
int64_t coracle_shifted(int64_t address, int64_t index) {
  return (intptr_t)part_on((char *)address, team_member(current_team, index));
}
