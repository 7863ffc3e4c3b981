// Coindexed reads and writes through allocatable and pointer components, which the compiler
// describes as a chain of steps. The chain is followed through the other image's own pointers and
// descriptors.
#include "gfortran/abi.h"

#include <stdlib.h>

typedef enum { STEP_COMPONENT, STEP_ARRAY, STEP_FIXED_ARRAY } StepKind;
enum { MODE_END, MODE_VECTOR, MODE_FULL, MODE_RANGE, MODE_SINGLE, MODE_OPEN_END, MODE_OPEN_START };

typedef struct Step {
  struct Step *next;
  StepKind kind;
  size_t item_size;
  union {
    struct {
      ptrdiff_t offset, token_offset; // the latter is 0 unless it is allocatable or a pointer
    } component;
    struct {
      unsigned char modes[MAX_RANK];
      int type;
      union {
        struct {
          ptrdiff_t first, last, step;
        } triplet;
        struct {
          const void *values;
          size_t count;
          int kind;
        } vector;
      } subscripts[MAX_RANK];
    } array;
  };
} Step;

static int step_rank(const Step *step) {
  int rank = 0;
  while (rank < MAX_RANK && step->array.modes[rank] != MODE_END) rank++;
  return rank;
}

static void subscript_array(View *view, const Step *step, const Descriptor *array) {
  for (int d = 0; d < step_rank(step); d++) {
    int mode = step->array.modes[d];
    Bounds bounds = array->bounds[d];
    ptrdiff_t stride = bounds.stride * element_span(array);
    if (mode == MODE_VECTOR) {
      view->dimensions[view->rank++] = vector_dimension(
          step->array.subscripts[d].vector.values, step->array.subscripts[d].vector.count,
          step->array.subscripts[d].vector.kind, bounds.lower, stride);
      continue;
    }
    ptrdiff_t first = mode == MODE_FULL || mode == MODE_OPEN_START
                          ? bounds.lower
                          : step->array.subscripts[d].triplet.first;
    ptrdiff_t last = mode == MODE_SINGLE ? first
                     : mode == MODE_FULL || mode == MODE_OPEN_END
                         ? bounds.upper
                         : step->array.subscripts[d].triplet.last;
    ptrdiff_t by = mode == MODE_SINGLE ? 1 : step->array.subscripts[d].triplet.step;
    size_t extent = triplet_extent(first, last, by);
    ptrdiff_t final = first + ((ptrdiff_t)extent - 1) * by;
    if (extent && (first < bounds.lower || first > bounds.upper || final < bounds.lower ||
                   final > bounds.upper))
      fatal("a subscript is outside the bounds %td:%td of an array on image %d", bounds.lower,
            bounds.upper, view->image + 1);
    view->base += (first - bounds.lower) * stride;
    if (mode != MODE_SINGLE)
      view->dimensions[view->rank++] = (Dimension){extent, by * stride, NULL};
  }
}

// For an array of fixed shape the compiler has already turned subscripts into counts of elements.
static void subscript_fixed_array(View *view, const Step *step) {
  ptrdiff_t size = (ptrdiff_t)step->item_size;
  for (int d = 0; d < step_rank(step); d++) {
    if (step->array.modes[d] == MODE_VECTOR)
      fatal("the compiler does not describe a vector subscript of a fixed-shape component");
    ptrdiff_t first = step->array.subscripts[d].triplet.first,
              by = step->array.subscripts[d].triplet.step;
    view->base += first * size;
    if (step->array.modes[d] != MODE_SINGLE)
      view->dimensions[view->rank++] = (Dimension){
          triplet_extent(first, step->array.subscripts[d].triplet.last, by), by * size, NULL};
  }
}

// False if a component on the way is unallocated or disassociated.
static bool follow(View *view, const Coarray *coarray, int index, const Step *step, int type,
                   int kind) {
  Descriptor component;
  int image = selected_image(index);
  const Descriptor *array = coarray && coarray->shape_known ? &coarray->shape : NULL;
  view->base = coarray_on(coarray, image);
  view->image = image;
  view->rank = 0;
  size_t size = 0;
  for (; step; step = step->next) {
    size = step->item_size;
    if (step->kind == STEP_FIXED_ARRAY) {
      subscript_fixed_array(view, step);
    } else if (step->kind == STEP_ARRAY) {
      if (!array) fatal("the compiler does not describe the shape of this coarray dummy argument");
      subscript_array(view, step, array);
      if (type == BT_CHARACTER) size = array->element_size;
    } else {
      view->base += step->component.offset;
      bool is_array = step->next && step->next->kind == STEP_ARRAY;
      if (!step->component.token_offset && !is_array) continue;
      size_t bytes =
          is_array ? offsetof(Descriptor, bounds) + (size_t)step_rank(step->next) * sizeof(Bounds)
                   : sizeof(void *);
      image_read(&component, view->base, bytes, image);
      array = &component;
      if (!(view->base = component.base)) return false;
    }
  }
  view->type = element_type(type, kind, size);
  return true;
}

// False if the image has failed and the data is gone.
static bool reach(View *view, const Coarray *coarray, int index, const Step *step, int type,
                  int kind) {
  if (follow(view, coarray, index, step, type, kind)) return true;
  if (!has_failed(view->image))
    fatal("a component is not allocated or associated on image %d", view->image + 1);
  view_release(view);
  return false;
}

static void reallocate(Descriptor *target, const View *source) {
  bool fits = target->base != NULL;
  for (int d = 0; d < source->rank && fits; d++)
    fits = bounds_extent(target->bounds[d]) == source->dimensions[d].extent;
  if (fits) return;
  free(target->base);
  target->base = private_allocate(view_count(source), target->element_size);
  for (int d = 0; d < source->rank; d++)
    target->bounds[d] = (Bounds){.lower = 1, .upper = (ptrdiff_t)source->dimensions[d].extent};
  lay_out_contiguously(target);
}

void _gfortran_caf_get_by_ref(Coarray *coarray, int index, Descriptor *target, Step *steps,
                              int target_kind, int source_kind, bool may_overlap,
                              bool reallocatable, int *stat, int source_type) {
  (void)may_overlap;
  int image = selected_image(index);
  View to, from;
  if (reach(&from, coarray, index, steps, source_type, source_kind)) {
    if ((reallocatable || !target->base) && target->rank == from.rank) reallocate(target, &from);
    describe(&to, target, target_kind);
    while (steps->next) steps = steps->next;
    restore_length(&to, steps->item_size);
    view_assign(&to, &from);
    view_release(&from);
  }
  report_access(image, stat);
}

void _gfortran_caf_send_by_ref(Coarray *coarray, int index, Descriptor *source, Step *steps,
                               int target_kind, int source_kind, bool may_overlap,
                               bool reallocatable, int *stat, int target_type) {
  (void)may_overlap, (void)reallocatable;
  int image = selected_image(index);
  View to, from;
  describe(&from, source, source_kind);
  if (reach(&to, coarray, index, steps, target_type, target_kind)) put_view(&to, &from);
  report_access(image, stat);
}

void _gfortran_caf_sendget_by_ref(Coarray *target_coarray, int target_index, Step *target_steps,
                                  Coarray *source_coarray, int source_index, Step *source_steps,
                                  int target_kind, int source_kind, bool may_overlap,
                                  int *target_stat, int *source_stat, int target_type,
                                  int source_type) {
  (void)may_overlap;
  int target_image = selected_image(target_index), source_image = selected_image(source_index);
  View to, from;
  if (reach(&from, source_coarray, source_index, source_steps, source_type, source_kind) &&
      reach(&to, target_coarray, target_index, target_steps, target_type, target_kind))
    put_view(&to, &from);
  report_access(target_image, target_stat);
  report_access(source_image, source_stat);
}

int _gfortran_caf_is_present(Coarray *coarray, int index, Step *steps) {
  View view;
  bool present = follow(&view, coarray, index, steps, BT_DERIVED, 0);
  view_release(&view);
  return present;
}
