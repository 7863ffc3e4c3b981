// Reads the mpiexec configuration file of a program, before the program starts.
#ifndef CORACLE_CONFIGURATION_H
#define CORACLE_CONFIGURATION_H

#include <stdbool.h>

// Launchers run before the compiler's own constructors, which register saved
// coarrays.
#define LAUNCHER __attribute__((constructor(101)))

typedef struct {
  char **items; // ends with NULL once there is an item
  int count;
} Words;

// One command-line segment of mpiexec: its options, then the program and the
// program's arguments.
typedef struct {
  Words options;
  Words command;
  int images; // 0 if it has no -n
} Segment;

typedef struct {
  Segment *segments;
  int count;
  int images; // over all segments
} Configuration;

// The file named by FOR_COARRAY_CONFIG_FILE, else by -coarray-config-file. It
// has no segments if neither is set.
Configuration coracle_read_configuration(void);

// How many values follow an option of mpiexec.
int coracle_option_values(const char *option);

// Zero unless the text is a positive integer.
int coracle_parse_count(const char *text);

void coracle_append_word(Words *words, const char *word);

_Noreturn void coracle_launch_error(const char *format, ...) __attribute__((format(printf, 1, 2)));

#endif
