// Each image counts the SYNC IMAGES statements in which it has named each other image, and waits
// until that image's count for it has caught up. A count has one writer.
#include "core/sync.h"
#include "core/teams.h"
#include "core/wait.h"

// A private copy of this image's counts, whose cache line the others keep taking.
static uint64_t named[MAX_IMAGES];

static _Atomic uint64_t *count_of(int from, int to) {
  size_t low = (size_t)(from < to ? from : to), high = (size_t)(from < to ? to : from);
  return &world.sync_pairs[high * (high + 1) / 2 + low].counts[from < to];
}

static bool has_arrived(int image) {
  return atomic_load(count_of(image, world.me)) >= named[image];
}

static bool is_absent(int image, ImageState state) {
  return image_state(image) == state && !has_arrived(image);
}

static int partner(const int *indices, int i) {
  return current_team->images[indices ? indices[i] - 1 : i];
}

static bool any_stopped(const int *indices, int count) {
  for (int i = 0; i < count; i++)
    if (is_absent(partner(indices, i), IMAGE_STOPPED)) return true;
  return false;
}

static bool is_image_set(const int *indices, int count) {
  static uint64_t last_named[MAX_IMAGES], statement;
  statement++;
  for (int i = 0; i < count; i++) {
    if (indices[i] < 1 || indices[i] > current_team->size ||
        last_named[indices[i] - 1] == statement)
      return false;
    last_named[indices[i] - 1] = statement;
  }
  return true;
}

static inline void name(int image) {
  _Atomic uint64_t *count = count_of(world.me, image);
  check_name(image, ++named[image]);
  publish(count, named[image]);
  wake(image, count);
}

static __attribute__((noinline)) Status await_partner(int image, const int *indices, int count) {
  Wait wait = {.watched = count_of(image, world.me), .statement = "SYNC IMAGES", .image = image};
  Status status = STATUS_OK;
  while (!status && !has_arrived(image)) {
    if (any_image_ended() && any_stopped(indices, count))
      status = STATUS_STOPPED_IMAGE;
    else if (any_image_ended() && is_absent(image, IMAGE_FAILED))
      status = STATUS_FAILED_IMAGE;
    else
      wait_more(&wait);
  }
  wait_done(&wait);
  return status;
}

static inline Status await(int image, const int *indices, int count) {
  return soon_reaches(count_of(image, world.me), named[image])
             ? STATUS_OK
             : await_partner(image, indices, count);
}

// A loop names the same image again and again, and the other image waits while its words are found.
Status sync_one_image(int index) {
  static struct {
    const Team *team;
    int index, image;
    _Atomic uint64_t *own, *other;
  } last;
  if (CHECKING) return sync_images(&index, 1);
  profile_operation(0);
  if (!LIKELY(index == last.index && current_team == last.team)) {
    if (index < 1 || index > current_team->size) return STATUS_BAD_IMAGE;
    last.team = current_team;
    last.image = partner(&index, 0);
    last.index = index;
    last.own = count_of(world.me, last.image);
    last.other = count_of(last.image, world.me);
  }
  uint64_t count = ++named[last.image];
  publish(last.own, count);
  wake(last.image, last.own);
  return soon_reaches(last.other, count) ? STATUS_OK : await_partner(last.image, &last.index, 1);
}

Status sync_images(const int *indices, int count) {
  profile_operation(0);
  if (!indices)
    count = current_team->size;
  else if (!is_image_set(indices, count))
    return STATUS_BAD_IMAGE;
  for (int i = 0; i < count; i++) name(partner(indices, i));
  Status status = STATUS_OK;
  for (int i = 0; i < count && status != STATUS_STOPPED_IMAGE; i++) {
    Status latest = await(partner(indices, i), indices, count);
    if (latest) status = latest;
  }
  for (int i = 0; CHECKING && i < count && status != STATUS_STOPPED_IMAGE; i++)
    check_answer(partner(indices, i), named[partner(indices, i)]);
  return status;
}
