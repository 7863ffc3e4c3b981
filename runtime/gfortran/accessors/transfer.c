// Coindexed reads, writes and ALLOCATED, by way of accessors.
#include "gfortran/accessors/accessors.h"

#include <stdlib.h>

#define ALWAYS_INLINE static inline __attribute__((always_inline))

// The selector as the compiler passes it.
typedef struct {
  int index;
  void *const *team;
  const int *team_number;
} Selector;

static int image_of(Selector selector) {
  if (LIKELY(!selector.team && !selector.team_number)) return selected_image(selector.index);
  return team_member(selector.team ? team_checked(*selector.team, "TEAM=")
                                   : team_numbered(*selector.team_number),
                     selector.index);
}

ALWAYS_INLINE void locate(Site *site, const Coarray *coarray, const Descriptor *descriptor,
                          Selector selector) {
  int image = site->image = image_of(selector);
  site->has_descriptor = descriptor;
  site->object.base = NULL;
  if (descriptor) copy_descriptor(&site->object, descriptor);
  // A descriptor may be that of a section.
  site->object.base =
      site->object.base ? part_on(site->object.base, image) : coarray_on(coarray, image);
  site->is_text = coarray->type == BT_CHARACTER;
  site->is_direct = is_intrinsic(coarray->type) || image == world.me;
}

ALWAYS_INLINE void name_accessor(Site *site, int index, void *subscripts, size_t subscripts_size,
                                 const size_t *length) {
  site->accessor = accessors[index];
  site->subscripts = subscripts;
  site->subscripts_size = subscripts_size;
  site->length = length ? *length : 0;
}

// For a character value, the compiler gives the size of one character.
static inline size_t bytes_of(const Value *value, bool is_text) {
  if (value->array) return element_count(value->array) * value->array->element_size;
  return is_text ? value->size * value->length : value->size;
}

// Gives the address of the scalar, and the image in whose memory that is; NULL if it is lost.
static void *find_scalar(Site *site, Value *value, int *holder, bool *allocated) {
  *holder = site->image;
  if (!site->is_direct) return delegate_get(site, value) ? value->data : NULL;
  value->data = NULL;
  if ((*allocated = run_getter(site, value))) *holder = world.me;
  return value->data;
}

static void get_scalar(Site *site, Value *value, bool is_text) {
  void *target = value->data;
  int holder;
  bool allocated = false;
  void *source = find_scalar(site, value, &holder, &allocated);
  size_t size = bytes_of(value, is_text);
  value->data = target ? target : private_allocate(1, size);
  if (source)
    image_read(value->data, source, size, holder);
  else if (!has_failed(site->image))
    fatal("a component is not allocated or associated on image %d", site->image + 1);
  if (allocated) free(source);
}

static void make_empty(Descriptor *array) {
  for (int d = 0; d < array->rank; d++) array->bounds[d] = (Bounds){1, 1, 0};
  array->base = private_allocate(1, 1);
}

static void get_array(Site *site, Value *value) {
  Descriptor *array = value->array;
  if (site->is_direct && !array->base) {
    run_getter(site, value);
  } else if (site->is_direct) {
    // The program counts from 0 in its temporary, but the getter may count from 1.
    Descriptor shifted;
    copy_descriptor(&shifted, array);
    for (int d = 0; d < array->rank; d++)
      shifted.bounds[d] = (Bounds){.lower = 1, .upper = (ptrdiff_t)bounds_extent(array->bounds[d])};
    lay_out_contiguously(&shifted);
    if (element_count(array))
      run_getter(site, &(Value){.length = value->length, .array = &shifted});
  } else if (delegate_get(site, value)) {
    const Descriptor *found = value->array;
    size_t count = element_count(found);
    if (!array->base) {
      copy_descriptor(array, found);
      array->base = private_allocate(count, found->element_size);
    } else if (count != element_count(array)) {
      fatal("a coindexed reference gives %zu elements in place of %zu", count,
            element_count(array));
    }
    if (count) image_read(array->base, found->base, count * found->element_size, site->image);
    value->array = array;
  } else if (!array->base) {
    make_empty(array);
  }
}

static void put_array(Site *site, Value value) {
  View source;
  describe(&source, value.array, 0);
  size_t count = view_count(&source);
  if (count == 0) return;
  // A setter assumes that the value is contiguous, and apart from the variable.
  Descriptor packed;
  bool copies = site->image == world.me || !view_is_contiguous(&source);
  if (copies) {
    copy_descriptor(&packed, value.array);
    view_gather(packed.base = private_allocate(count, source.type.size), &source);
    lay_out_contiguously(value.array = &packed);
  }
  value.data = value.array->base;
  value.size = count * source.type.size;
  if (site->is_direct)
    run_setter(site, &value);
  else
    delegate_put(site, &value);
  if (copies) free(packed.base);
}

ALWAYS_INLINE void put_value(Site *site, Value *value, bool is_text) {
  profile_transfer(world.me, site->image, bytes_of(value, is_text));
  if (value->array) {
    put_array(site, *value);
  } else if (LIKELY(site->is_direct)) {
    run_setter(site, value);
  } else {
    value->size = bytes_of(value, is_text);
    delegate_put(site, value);
  }
}

void _gfortran_caf_get_from_remote(const Coarray *coarray, const Descriptor *descriptor,
                                   const size_t *object_length, int index, size_t size, void **data,
                                   size_t *length, Descriptor *array, bool may_reallocate,
                                   int getter, void *subscripts, size_t subscripts_size, int *stat,
                                   void *const *team, const int *team_number) {
  (void)may_reallocate;
  Site site;
  locate(&site, coarray, descriptor, (Selector){index, team, team_number});
  name_accessor(&site, getter, subscripts, subscripts_size, object_length);
  Value value = {*data, size, length ? *length : 0, array};
  if (LIKELY(!array && !length && site.is_direct)) {
    bool allocated = run_getter(&site, &value);
    copy_scalar(*data, value.data, size);
    if (allocated) free(value.data);
  } else {
    if (array)
      get_array(&site, &value);
    else
      get_scalar(&site, &value, length);
    *data = array ? array->base : value.data;
    if (length) *length = value.length;
  }
  profile_transfer(site.image, world.me, bytes_of(&value, length));
  report_access(site.image, stat);
}

void _gfortran_caf_send_to_remote(const Coarray *coarray, const Descriptor *descriptor,
                                  const size_t *object_length, int index, size_t size, void *data,
                                  const size_t *length, Descriptor *array, int setter,
                                  void *subscripts, size_t subscripts_size, int *stat,
                                  void *const *team, const int *team_number) {
  Site site;
  locate(&site, coarray, descriptor, (Selector){index, team, team_number});
  name_accessor(&site, setter, subscripts, subscripts_size, object_length);
  put_value(&site, &(Value){data, size, length ? *length : 0, array}, length);
  report_access(site.image, stat);
}

// The compiler does not describe the value of such an assignment.
void _gfortran_caf_transfer_between_remotes(
    const Coarray *to_coarray, const Descriptor *to_descriptor, const size_t *to_length,
    int to_index, int setter, void *to_subscripts, size_t to_subscripts_size,
    const Coarray *from_coarray, const Descriptor *from_descriptor, const size_t *from_length,
    int from_index, int getter, void *from_subscripts, size_t from_subscripts_size, size_t size,
    bool is_scalar, int *to_stat, int *from_stat
#if CORACLE_TEAM_ARGUMENTS
    ,
    void *const *to_team, const int *to_number, void *const *from_team, const int *from_number
#endif
) {
#if !CORACLE_TEAM_ARGUMENTS
  void *const *to_team = NULL, *const *from_team = NULL;
  const int *to_number = NULL, *from_number = NULL;
#endif
  Site to, from;
  locate(&to, to_coarray, to_descriptor, (Selector){to_index, to_team, to_number});
  locate(&from, from_coarray, from_descriptor, (Selector){from_index, from_team, from_number});
  name_accessor(&to, setter, to_subscripts, to_subscripts_size, to_length);
  name_accessor(&from, getter, from_subscripts, from_subscripts_size, from_length);
  if (from_length || (is_scalar && !from.is_direct))
    fatal("this assignment between two coindexed objects is not supported with -coarray-no-bridge");
  Descriptor array = {0};
  Value value = {NULL, size, 0, is_scalar ? NULL : &array};
  bool allocated = true;
  if (is_scalar)
    allocated = run_getter(&from, &value);
  else
    get_array(&from, &value);
  if (!has_failed(from.image)) put_value(&to, &value, false);
  if (allocated) free(is_scalar ? value.data : array.base);
  report_access(to.image, to_stat);
  report_access(from.image, from_stat);
}

int _gfortran_caf_is_present_on_remote(const Coarray *coarray, int index, int tester,
                                       void *subscripts, size_t subscripts_size) {
  // gfortran 16 also asks this about an allocatable coarray itself.
  if (!coarray) return false;
  Site site;
  bool has_shape = coarray->shape_known && coarray->shape.rank;
  locate(&site, coarray, has_shape ? &coarray->shape : NULL, (Selector){index, NULL, NULL});
  site.is_array = has_shape || coarray->is_array;
  name_accessor(&site, tester, subscripts, subscripts_size, NULL);
  return !site.is_direct ? delegate_test(&site) : run_tester(&site);
}
