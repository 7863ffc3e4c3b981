// How the members of a large team meet in logarithmic time. Each has posted its message before.
// A step gives false once any image has ended, and the round must then be ended by team_collect.
#ifndef CORACLE_TREE_H
#define CORACLE_TREE_H

#include "core/teams.h"

#pragma GCC visibility push(hidden)

enum { TREE_RADIX = 4 };

// The position of this image's child after the one at `previous`, or its first if that is its own
// position. The team's size if there is none.
int tree_next_child(const Team *team, int previous);

// Waits for the child and all below it. NULL if an image has ended, or else their value.
const void *tree_gather(Team *team, int child, const char *statement);

// Hands up the value of this image and all below it, and replaces it by that of the whole team.
bool tree_release(Team *team, void *value, size_t size, const char *statement);

// Both steps, with no value.
bool tree_meet(Team *team, const char *statement);

#pragma GCC visibility pop
#endif
