// Assignments of one array to another, which the runtime copies faster than a loop through a
// pointer would; and the profile's account of all other coindexed accesses.
#include "lowered/face.h"

#include <string.h>

HELPER void describe_at(View *view, const void *object, int64_t kind, Where where) {
  describe_object(view, object, false, (int)kind);
  view->image = image_at(where);
  if (where > 0 && view_count(view) > 0) view->base = locate(view->base, where);
}

#define TRANSFER(name)                                                                             \
  EXTERNAL(void, name,                                                                             \
           (void *to, int64_t to_kind, Where to_where, const void *from, int64_t from_kind,        \
            Where from_where)) {                                                                   \
    View variable, value;                                                                          \
    describe_at(&variable, to, to_kind, to_where);                                                 \
    describe_at(&value, from, from_kind, from_where);                                              \
    check_called_from(__builtin_return_address(0));                                                \
    check_view(&value, false);                                                                     \
    check_view(&variable, true);                                                                   \
    view_assign(&variable, &value);                                                                \
  }

// The profile tells them apart by name.
TRANSFER(coracle_put)
TRANSFER(coracle_get)
TRANSFER(coracle_remote_copy)

// For a specification expression or statement function, which can hold no statement to aim a
// pointer.
EXTERNAL(void, coracle_get_value, (void *value, const void *object, int64_t image)) {
  View view;
  describe_at(&view, object, 0, image);
  check_called_from(__builtin_return_address(0));
  check_view(&view, false);
  memcpy(value, view.base, view.type.size);
  profile_transfer(view.image, world.me, view.type.size);
}

#define COUNT(name, is_class, from, to)                                                            \
  EXTERNAL(void, name, (const void *object, int64_t image)) {                                      \
    View view;                                                                                     \
    describe_object(&view, object, is_class, 0);                                                   \
    profile_transfer(from, to, view_count(&view) * view.type.size);                                \
  }

COUNT(coracle_count_put, false, world.me, (int)image - 1)
COUNT(coracle_count_put_class, true, world.me, (int)image - 1)
COUNT(coracle_count_get, false, (int)image - 1, world.me)
COUNT(coracle_count_get_class, true, (int)image - 1, world.me)
