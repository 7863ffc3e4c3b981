// The names and bounds of coarrays, for reports.
#ifndef CORACLE_VARIABLES_H
#define CORACLE_VARIABLES_H

#include "check/shadow.h"
#include "check/symbols.h"

#pragma GCC visibility push(hidden)

// Appends what must agree of the coarrays that have been offered since the last call.
void describe_offers(char *text, size_t size);

void name_variable(const Location *location, char name[LONGEST_NAME]);

#pragma GCC visibility pop
#endif
