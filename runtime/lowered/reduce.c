// CO_REDUCE. Only the compiler knows how to call the operation, so lowered source calls it in a
// loop, on the pairs of operands that it gets from here. The operation is pure, so no two overlap.
//
// Values that fit a mailbox are folded. Otherwise each image combines one share into the first
// image's buffer, and the buffers are freed only after a last round. Either way the order is that
// of position, and every image gets the same bits.
#include "core/fold.h"
#include "lowered/face.h"

#include <stdlib.h>
#include <string.h>

static const char name[] = "CO_REDUCE";

typedef struct {
  char *buffer;
  size_t size;
} Offer;

static struct {
  Status status;
  bool receives, is_small;
  size_t size, element_size;
  char *own, *results;
  size_t first, end, element; // of this image's share
  int position;
  Fold fold; // its two operands are those in hand, also for large values
} reduction;

static char *buffer_of(int position) {
  return ((const Offer *)team_message(current_team, position))->buffer;
}

static void share_out(size_t count) {
  size_t members = (size_t)current_team->size, me = (size_t)current_team->me;
  for (int position = 0; position < current_team->size; position++) {
    const Offer *other = team_message(current_team, position);
    if (other->size != reduction.size)
      fatal("%s: the argument has another size on image %d", name,
            current_team->images[position] + 1);
    arena_attach(other->buffer, other->size);
  }
  reduction.fold.left = reduction.results = buffer_of(0);
  reduction.first = count * me / members;
  reduction.end = count * (me + 1) / members;
}

static bool next_arrays(void) {
  if (reduction.is_small) return fold_next(&reduction.fold);
  if (reduction.status || ++reduction.position == current_team->size) return false;
  reduction.fold.right = buffer_of(reduction.position);
  return true;
}

HELPER void begin(void *a, bool is_class, bool has_receiver, int64_t result_image) {
  View view;
  describe_object(&view, a, is_class, 0);
  size_t count = view_count(&view), size = reduction.size = count * view.type.size;
  reduction.receives = !has_receiver || team_position(result_image, name) == current_team->me;
  reduction.is_small = size <= MESSAGE_BYTES;
  reduction.element_size = view.type.size;
  reduction.results = reduction.own = private_allocate(1, size);
  reduction.first = reduction.end = 0;
  if (size) view_gather(reduction.own, &view);
  profile_operation(size);
  end_segment();
  check_collective(name, &view, has_receiver ? result_image : 0);
  if (reduction.is_small) {
    fold_begin(&reduction.fold, reduction.own, size, name);
    reduction.end = count;
  } else {
    reduction.status = team_meet(current_team, &(Offer){reduction.own, size}, sizeof(Offer), name);
    if (!reduction.status) share_out(count);
  }
  reduction.element = reduction.end;
  reduction.position = 0;
}

EXTERNAL(void, coracle_co_reduce, (void *a, bool has_receiver, int64_t result_image)) {
  begin(a, false, has_receiver, result_image);
}
EXTERNAL(void, coracle_co_reduce_class, (void *a, bool has_receiver, int64_t result_image)) {
  begin(a, true, has_receiver, result_image);
}

// `length` is negative unless the pointers have a deferred length.
bool coracle_next_operands(void *left, void *right, int64_t length) {
  for (; reduction.element == reduction.end; reduction.element = reduction.first)
    if (!next_arrays()) return false;
  size_t offset = reduction.element * reduction.element_size;
  set_address(left, reduction.fold.left + offset);
  set_address(right, (char *)reduction.fold.right + offset);
  if (length >= 0) {
    set_length(left, 0, length, reduction.element_size);
    set_length(right, 0, length, reduction.element_size);
  }
  return true;
}

// An assignment might be a defined one.
EXTERNAL(void, coracle_keep_result, (const void *result)) {
  memmove(reduction.fold.left + reduction.element++ * reduction.element_size, address_of(result),
          reduction.element_size);
}

ALSO_FOR_CLASS(coracle_keep_result);

static void end(void *a, bool is_class, bool has_stat) {
  View view;
  describe_object(&view, a, is_class, 0);
  Status status = reduction.is_small ? reduction.fold.status : reduction.status;
  if (!status && !reduction.is_small) status = team_sync(current_team, name);
  if (!status && reduction.receives && reduction.size) view_scatter(&view, reduction.results);
  if (!status && !reduction.is_small) status = team_sync(current_team, name);
  // After an error another image may still be writing its share there.
  if (!status || reduction.is_small) free(reduction.own);
  check_collective_end();
  report(status, name, has_stat);
}

EXTERNAL(void, coracle_co_reduce_end, (void *a, bool has_stat)) { end(a, false, has_stat); }
EXTERNAL(void, coracle_co_reduce_end_class, (void *a, bool has_stat)) { end(a, true, has_stat); }
