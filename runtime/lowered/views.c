// Coindexed access. Lowered source has a pointer aimed at the other image's part of the coarray,
// and then uses it like any variable.
#include "lowered/face.h"

#include <inttypes.h>

// An index at or above this is an image of the initial team, whatever the current team is.
static const int64_t absolute = INT64_C(1) << 62;

int64_t coracle_image(int64_t index) {
  if (LIKELY((uint64_t)index - 1 < (uint64_t)current_team->size))
    return current_team->images[index - 1] + 1;
  return (index >= absolute && index - absolute < world.count ? index - absolute
                                                              : team_member(current_team, index)) +
         1;
}

SYNONYM(coracle_pure_image, coracle_image);

int64_t coracle_in_team(int64_t index, void *const *team) {
  return absolute + team_member(team_checked(*team, "TEAM="), index);
}
int64_t coracle_in_sibling(int64_t index, int64_t number) {
  return absolute + team_member(team_numbered((int)number), index);
}
int64_t coracle_own_image(void) { return world.me + 1; }
int64_t coracle_all_images(void) { return world.count; }

// Minus the image asks for a table's entry, which may never be used and so may be null.
HELPER void aim(void *holder, char *local, int64_t image) {
  set_address(holder, LIKELY(image > 0) ? part_on(local, (int)image - 1)
                                        : find_part_on(local, (int)-image - 1));
}

void coracle_view_scalar(void *holder, char *local, int64_t image) { aim(holder, local, image); }

HELPER void view(void *holder, const void *object, bool is_class, int64_t image,
                 const int64_t *lower, Form form, int64_t length) {
  point_at(holder, object, is_class, lower, form);
  char *local = address_of(object);
  View elements;
  if (form & DEFERRED_LENGTH || !find_part_on(local, image_at(image))) {
    describe_object(&elements, object, is_class, 0);
    if (form & DEFERRED_LENGTH) set_length(holder, elements.rank, length, elements.type.size);
    // An object of no size may be anywhere.
    if (local && view_count(&elements) * elements.type.size == 0) return;
  }
  aim(holder, local, image);
}

EXTERNAL(void, coracle_view,
         (void *holder, const void *object, int64_t image, const int64_t *lower, int64_t form,
          int64_t length)) {
  view(holder, object, false, image, lower, (Form)form, length);
}

EXTERNAL(void, coracle_view_class,
         (void *holder, const void *object, int64_t image, const int64_t *lower, int64_t form,
          int64_t length)) {
  view(holder, object, true, image, lower, (Form)form, length);
}

void coracle_attach(int64_t image) {
  if (!LIKELY(!arena.is_mapped_on_demand)) arena_attach_image((int)image - 1);
}

// The pointer has been copied from a component on that image, so its address is one of that
// image's.
void coracle_follow(void *holder, int64_t rank, int64_t bits, int64_t image, bool is_held) {
  char *target = address_of(holder), *alias = static_on(target, (int)image - 1);
  if (image - 1 == world.me || is_in_shared_slice(target)) return;
  View elements;
  describe_pointer(&elements, holder, (int)rank, bits / 8);
  if (view_count(&elements) * elements.type.size == 0) return;
  Range range = view_range(&elements);
  if (!alias)
    alias = mirror_of((int)image - 1, (char *)range.low, range.high - range.low, is_held) +
            ((uintptr_t)target - range.low);
  set_address(holder, alias);
}

void coracle_let_go(const void *holder) {
  if (mirrors) mirror_let_go(address_of(holder));
}

// For a pointer that lowered source cannot copy, since it cannot name the type.
EXTERNAL(void, coracle_require_allocated_target, (const void *object, int64_t image)) {
  if (image - 1 != world.me && !is_in_shared_slice(address_of(object)))
    fatal("a pointer component of a private type on image %" PRId64
          " can be followed only to an allocated target",
          image);
}

// The optimiser moves no access across a call.
void coracle_fence(void) {}

void coracle_missing(int64_t image, bool may_skip) {
  if (!may_skip || !has_failed((int)image - 1))
    fatal("a component is not allocated or associated on image %" PRId64, image);
}

void coracle_check_range(int64_t first, int64_t last, int64_t stride, int64_t lower, int64_t upper,
                         int64_t image) {
  if (LIKELY(first >= lower && first <= upper && last >= lower && last <= upper)) return;
  if (stride == 0 || (last - first + stride) / stride <= 0) return;
  last -= (last - first) % stride;
  if (first < lower || first > upper || last < lower || last > upper)
    fatal("a subscript is outside the bounds %" PRId64 ":%" PRId64 " of an array on image %" PRId64,
          lower, upper, image);
}

void coracle_for_passing(void *holder) {
  if (!point_for_passing(holder))
    fatal(
        "gfortran cannot pass this component of an array section to a coarray without copying it");
}
