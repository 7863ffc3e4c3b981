// A view is any set of elements that Fortran can name at once: a scalar, or a section with strides
// and vector subscripts, in this image, in the shared mapping or in another image's private memory.
#ifndef CORACLE_VIEW_H
#define CORACLE_VIEW_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#pragma GCC visibility push(hidden)

enum { MAX_RANK = 15 };

typedef enum {
  TYPE_OTHER,
  TYPE_INTEGER,
  TYPE_LOGICAL,
  TYPE_REAL,
  TYPE_COMPLEX,
  TYPE_CHARACTER
} BaseType;

typedef struct {
  BaseType base;
  int kind;
  size_t size;
} ElementType;

typedef struct {
  size_t extent;
  ptrdiff_t stride;   // in bytes
  ptrdiff_t *offsets; // of each element, in place of a stride; owned by the view
} Dimension;

typedef struct {
  char *base;
  int image; // whose address space `base` is in
  ElementType type;
  int rank;
  Dimension dimensions[MAX_RANK];
} View;

size_t view_count(const View *view);
bool view_is_contiguous(const View *view);
void view_release(View *view);

// Between a view and a contiguous buffer of the same type.
void view_gather(void *buffer, const View *view);
void view_scatter(const View *view, const void *buffer);

// The elements side by side, in a copy if need be; view_unpack stores that back and frees it.
void *view_pack(const View *view);
void view_unpack(const View *view, void *buffer);

// In array element order, from 0. The view has no vector subscript.
char *view_element(const View *view, size_t position);

typedef struct {
  uintptr_t low, high;
} Range;

// The addresses that a view with elements lies within.
Range view_range(const View *view);

// Intrinsic assignment: converts, spreads a scalar, and allows overlap.
void view_assign(const View *to, const View *from);

// Copies from any address of an image. Gives zeros if it has failed and taken its private memory
// with it.
void image_read(void *buffer, const void *address, size_t size, int image);

// Reads or writes the private memory of another image.
void copy_private(char *local, char *remote, size_t size, int image, bool writing);

void convert_element(void *to, ElementType to_type, const void *from, ElementType from_type);

#pragma GCC visibility pop
#endif
