#include "check/reports.h"

#include "check/symbols.h"
#include "check/variables.h"

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_PAIRS = 1 << 16, LONGEST_REPORT = 4 * LONGEST_PATH, LONGEST_QUOTE = 200 };

// Hashes of the pairs of places, and of lines, that some image has reported.
static struct {
  _Atomic int races;
  _Atomic uint64_t pairs[MOST_PAIRS];
} * found;

void reports_start(void) { found = map_sparse(sizeof *found); }

void check_exit_status(int *status) {
  if (*status == 0 && atomic_load(&found->races) > 0) *status = 1;
}

void append(char *text, size_t size, const char *format, ...) {
  size_t used = strlen(text);
  va_list values;
  va_start(values, format);
  vsnprintf(text + used, size - used, format, values);
  va_end(values);
}

static uint64_t scrambled(uint64_t value) {
  value = (value ^ value >> 31) * UINT64_C(0x9e3779b97f4a7c15);
  return value ^ value >> 29;
}

static uint64_t hash_of(const SourceLine *line) {
  uint64_t hash = line->number;
  for (const char *letter = line->file; *letter; letter++)
    hash = scrambled(hash + (unsigned char)*letter);
  return hash;
}

static bool is_new_pair(uint64_t one, uint64_t other) {
  uint64_t pair = (scrambled(one) + scrambled(other)) | 1;
  for (size_t tries = 0; tries < MOST_PAIRS; tries++) {
    _Atomic uint64_t *slot = &found->pairs[(pair / 2 + tries) % MOST_PAIRS];
    uint64_t seen = atomic_load(slot);
    if (!seen && atomic_compare_exchange_strong(slot, &seen, pair)) return true;
    if (seen == pair) return false;
  }
  return false;
}

static void add_place(char *report, const SourceLine *line, int image, const char *deed) {
  char quote[LONGEST_QUOTE];
  append(report, LONGEST_REPORT, line->number ? "%s:%u\n" : "%s\n", line->file, line->number);
  if (read_line(line, quote, sizeof quote))
    append(report, LONGEST_REPORT, "> %u | %s\n", line->number, quote);
  append(report, LONGEST_REPORT, "  image %d %s\n", image + 1, deed);
}

static const char *verb_of(const Access *access) {
  static const char *const verbs[2][2] = {{"references", "defines"},
                                          {"atomically references", "atomically defines"}};
  return verbs[access->is_atomic][access->defines];
}

static void add_hint(char *report, const Access *earlier, const Access *later, bool was_signalled) {
  append(report, LONGEST_REPORT, "hint: ");
  if (earlier->is_atomic || later->is_atomic) {
    append(report, LONGEST_REPORT,
           "use an atomic subroutine on both sides, or synchronise between the two statements");
  } else if (was_signalled) {
    append(report, LONGEST_REPORT,
           "an atomic signal orders nothing by itself; put SYNC MEMORY after it is seen");
  } else if (now.collective) {
    SourceLine line = line_at(now.collective);
    append(report, LONGEST_REPORT,
           "the collective on line %u orders no segments; put SYNC ALL beside it", line.number);
  } else {
    append(report, LONGEST_REPORT,
           "nothing orders the segments of images %d and %d; put SYNC ALL, SYNC IMAGES, an event "
           "or a lock between the two statements",
           earlier->image + 1, later->image + 1);
  }
}

static __attribute__((noinline)) void
write_race(const Location *location, const Access *const *accesses, bool was_signalled) {
  SourceLine lines[] = {line_at(accesses[0]->place), line_at(accesses[1]->place)};
  if (!is_new_pair(hash_of(&lines[0]), hash_of(&lines[1]))) return;
  char report[LONGEST_REPORT] = "", deeds[2][2 * LONGEST_NAME] = {"", ""}, name[LONGEST_NAME] = "";
  name_variable(location, name);
  for (int i = 0; i < 2; i++)
    append(deeds[i], sizeof deeds[i], "%s %s on image %d", verb_of(accesses[i]), name,
           location->owner + 1);
  append(report, sizeof report,
         "race: image %d %s, and image %d %s it, in unordered segments (Fortran 2018, 11.6.2) "
         "[race]\n",
         accesses[0]->image + 1, deeds[0], accesses[1]->image + 1, verb_of(accesses[1]));
  for (int i = 0; i < 2; i++) add_place(report, &lines[i], accesses[i]->image, deeds[i]);
  add_hint(report, accesses[0], accesses[1], was_signalled);
  fprintf(stderr, "%s\n", report);
}

void report_race(const Location *location, const Access *earlier, const Access *later,
                 bool was_signalled) {
  if (!is_new_pair((uintptr_t)earlier->place, (uintptr_t)later->place)) return;
  int error = errno;
  atomic_fetch_add(&found->races, 1);
  write_race(location, (const Access *const[]){earlier, later}, was_signalled);
  errno = error;
}

// Every member sees a mismatch. The first to do so speaks, and the others wait to be ended.
void report_mismatch(const Deed *own, const Deed *other) {
  while (!is_new_pair(0, 0)) {
    if (atomic_load(&world.control->error_status)) error_terminate(1);
    usleep(1000);
  }
  const Deed *deeds[] = {own->image < other->image ? own : other,
                         own->image < other->image ? other : own};
  char report[LONGEST_REPORT] = "";
  append(report, sizeof report,
         "violation: corresponding statements do not match: image %d executes %s, but image %d "
         "executes %s [mismatch]\n",
         deeds[0]->image + 1, deeds[0]->text, deeds[1]->image + 1, deeds[1]->text);
  for (int i = 0; i < 2; i++) {
    SourceLine line = line_at(deeds[i]->place);
    add_place(report, &line, deeds[i]->image, "executes this");
  }
  fprintf(stderr,
          "%shint: all active images of a team must execute these statements in one order, with "
          "arguments that agree\n",
          report);
  error_terminate(1);
}
