// Coindexed access as gfortran 15 and later compile it. The compiler turns each reference into a
// small procedure, its accessor, which expects to run on the image that owns the data. Coarrays lie
// in the shared mapping, so the accessor usually runs here, on the owner's part. But a component
// may lead to the owner's private memory, so for a structure the owner runs it.
#ifndef CORACLE_ACCESSORS_H
#define CORACLE_ACCESSORS_H

#include "gfortran/abi.h"

#pragma GCC visibility push(hidden)

// `value` is a descriptor for an array. For a scalar, a getter stores its address there.
typedef void Getter(void *subscripts, const int *caller, void *value, int32_t *allocated,
                    void *object, void *token, size_t offset, size_t *value_length,
                    size_t *object_length);
typedef void Setter(void *subscripts, const int *caller, void *object, const void *value,
                    void *token, size_t offset, size_t *first_length, size_t *second_length);
typedef void Tester(void *subscripts, const int *caller, int32_t *result, void *object, void *token,
                    size_t offset);
typedef void Accessor(void);

extern Accessor **accessors; // by the index that the program has looked up

// One end of a transfer.
typedef struct {
  Accessor *accessor;
  void *subscripts;
  size_t subscripts_size;
  size_t length; // of a character object
  int image;
  bool is_direct; // the accessor may run here
  bool is_text, is_array, has_descriptor;
  Descriptor object; // only its base, unless `has_descriptor`
} Site;

// The other end, in private memory. An array is contiguous.
typedef struct {
  void *data;
  size_t size, length;
  Descriptor *array; // NULL for a scalar
} Value;

static inline void *object_of(Site *site) {
  return site->has_descriptor ? (void *)&site->object : site->object.base;
}

static inline size_t element_count(const Descriptor *array) {
  size_t count = 1;
  for (int d = 0; d < array->rank; d++) count *= bounds_extent(array->bounds[d]);
  return count;
}

// True if the getter allocated the value.
static inline bool run_getter(Site *site, Value *value) {
  int32_t allocated = false;
  ((Getter *)site->accessor)(site->subscripts, &world.me,
                             value->array ? (void *)value->array : &value->data, &allocated,
                             object_of(site), NULL, 0, &value->length, &site->length);
  return allocated;
}

// Lengths are passed for the arguments of type character only.
static inline void run_setter(Site *site, Value *value) {
  ((Setter *)site->accessor)(site->subscripts, &world.me, object_of(site),
                             value->array ? (void *)value->array : value->data, NULL, 0,
                             site->is_text ? &site->length : &value->length, &value->length);
}

// A tester of gfortran 16 takes a scalar by way of a pointer to it.
static inline bool run_tester(Site *site) {
  int32_t result;
  ((Tester *)site->accessor)(
      site->subscripts, &world.me, &result,
      site->is_array || !CORACLE_TEAM_ARGUMENTS ? object_of(site) : &site->object.base, NULL, 0);
  return result;
}

// These have the owner run the accessor. They are false if it has failed. A value that was got is
// left in the owner's memory, until this image next asks that owner.
bool delegate_get(const Site *site, Value *value);
bool delegate_put(const Site *site, const Value *value);
bool delegate_test(const Site *site);

#pragma GCC visibility pop
#endif
