// From addresses to the program's text, by way of `addr2line` and `nm`, which come with the
// compiler.
#ifndef CORACLE_SYMBOLS_H
#define CORACLE_SYMBOLS_H

#include <stdbool.h>
#include <stddef.h>

#pragma GCC visibility push(hidden)

enum { LONGEST_PATH = 1024, LONGEST_NAME = 256 };

typedef struct {
  char file[LONGEST_PATH]; // without a number, whatever else is known of the place
  unsigned number;
} SourceLine;

// Of the call that returns there.
SourceLine line_at(const void *place);

// Without its indentation. False if the file cannot be read.
bool read_line(const SourceLine *line, char *text, size_t size);

// Of the static variable that holds the address, as the source spells it.
bool name_static(const void *address, char name[LONGEST_NAME]);

#pragma GCC visibility pop
#endif
