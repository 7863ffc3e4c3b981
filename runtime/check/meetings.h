#ifndef CORACLE_MEETINGS_H
#define CORACLE_MEETINGS_H

#pragma GCC visibility push(hidden)

// Before the images start.
void meetings_start(void);
void signals_start(void);

#pragma GCC visibility pop
#endif
