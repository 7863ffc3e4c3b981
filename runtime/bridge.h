// Entry points for source that the bridge has rewritten. compiler/bridge/coracle_bridge.f90 declares
// them in Fortran. A team is the value of a TEAM_TYPE variable. Image indices count from 1.
#ifndef CORACLE_BRIDGE_H
#define CORACLE_BRIDGE_H

#include <stddef.h>

// STAT= and ERRMSG= for statements that lack them: between these calls an error condition is
// recorded, and the statement carries on as if there were none. coracle_end_catch gives its STAT
// value, or 0.
void coracle_begin_catch(void);
int coracle_end_catch(void);
// Leaves the text alone unless the last catch recorded an error condition.
void coracle_caught_message(char *text, size_t length);

// Call with 1 before a CO_BROADCAST of a type with allocatable components, and with 0 after it.
void coracle_broadcast_components(int begins);

// The next reduction is of kind 10, which the compiler describes just as it does kind 16.
void coracle_next_extended(void);

// `new_index` may be NULL.
void coracle_form_team(int number, void **team, const int *new_index);
void coracle_change_team(void *team);
void coracle_end_team(void);
// 0 is the initial team, 1 the parent, 2 the current team.
void *coracle_get_team(int level);
void *coracle_numbered_team(int number);
int coracle_team_size(void *team);
int coracle_team_index(void *team);
int coracle_team_image_status(void *team, int index);

// TEAM= in an image selector: adding this to the first cosubscript makes the index refer to that
// team.
int coracle_team_offset(void *team);

// The next coindexed assignment defines only this substring of each element.
void coracle_next_substring(ptrdiff_t first, ptrdiff_t last);
// Stands for a coindexed assignment to no elements.
void coracle_put_nothing(int index);
// STAT= of the last coindexed assignment.
int coracle_put_status(void);
// NOTIFY=: the next EVENT POST goes to the image of the last coindexed assignment.
void coracle_next_notify(void);

// The bounds of the last allocatable or pointer array that a coindexed reference reached.
void coracle_last_bounds(int dimension, ptrdiff_t *lower, ptrdiff_t *upper);

// Whether this coarray was allocated in the current team. A polymorphic argument begins with its
// descriptor.
int coracle_ends_with_team(const void *local);
int coracle_ends_with_team_class_(const void *container);

// Makes the alias describe the allocatable coarray, which has so many dimensions and codimensions,
// or with NULL makes it unallocated.
void coracle_mirror_(void *alias, const void *coarray, int dimensions);
// Around an ALLOCATE of `bytes`, whose first extent is `size`: the variable gets that allocation,
// with a copy of the model in each element. The model is freed.
void coracle_before_adoption_(const void *variable, void *bytes, const void *model, size_t *size);
void coracle_adopt_(void *variable, void *bytes, const void *model);

// Coindexed access by the address of the same data on this image. Names that end in an underscore
// take gfortran's descriptors, which BIND(C) would change.
void coracle_load_scalar(void *value, const void *local, size_t size, int index);
void coracle_load_array_(const void *values, const void *local, int kind, int index);
// Both are integer, real or logical, as `type` says.
void coracle_store_scalar(int index, int type, void *local, int kind, const void *value,
                          int value_kind);
// The lengths are negative unless the type is character.
void coracle_store_(int index, const void *local, int kind, ptrdiff_t length, const void *value,
                    int value_kind, ptrdiff_t value_length);
// Defines the STAT= of an image selector, and returns the index.
int coracle_reporting(int index, void *stat, int stat_kind);

// Each of these results is added to a first cosubscript; see gfortran/notes.h.
int coracle_note_team(int team_offset);
int coracle_note_dummy_class_(int team_offset, const void *container, const ptrdiff_t *lower);
int coracle_note_dummy_(int team_offset, const void *container, const ptrdiff_t *lower);
// The route to the data that the last probe looked at.
int coracle_probed_route(int probed);

#endif
