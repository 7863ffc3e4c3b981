#include "configuration.h"

#include <ctype.h>
#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

extern const char coracle_config_file[] __attribute__((weak));

void coracle_launch_error(const char *format, ...) {
  va_list values;
  va_start(values, format);
  fputs("coracle: ", stderr);
  vfprintf(stderr, format, values);
  fputc('\n', stderr);
  va_end(values);
  exit(2);
}

static void *allocated(void *memory) {
  if (!memory) coracle_launch_error("out of memory while starting the images");
  return memory;
}

void coracle_append_word(Words *words, const char *word) {
  words->items =
      allocated(realloc(words->items, (size_t)(words->count + 2) * sizeof *words->items));
  words->items[words->count++] = allocated(strdup(word));
  words->items[words->count] = NULL;
}

int coracle_parse_count(const char *text) {
  char *end;
  long count = strtol(text, &end, 10);
  return *end == '\0' && count > 0 && count <= INT_MAX ? (int)count : 0;
}

static bool is_option(const char *option, const char *const *names) {
  option += strspn(option, "-");
  for (; *names; names++)
    if (strcmp(option, *names) == 0) return true;
  return false;
}

int coracle_option_values(const char *option) {
  static const char *const with_two[] = {"genv", "env", "mca", "gmca", NULL};
  static const char *const with_none[] = {"genvall",
                                          "genvnone",
                                          "envall",
                                          "envnone",
                                          "l",
                                          "prepend-rank",
                                          "v",
                                          "verbose",
                                          "print-rank-map",
                                          "print-all-exitcodes",
                                          "ordered-output",
                                          "rr",
                                          "nolocal",
                                          "enable-x",
                                          "disable-x",
                                          "disable-auto-cleanup",
                                          "disable-hostname-propagation",
                                          "oversubscribe",
                                          "allow-run-as-root",
                                          "tag-output",
                                          "report-bindings",
                                          "q",
                                          "quiet",
                                          NULL};
  if (strchr(option, '=') || is_option(option, with_none)) return 0;
  return is_option(option, with_two) ? 2 : 1;
}

// Cuts the next word out of the line, in place. Quotes keep blanks; # starts a
// comment.
static char *next_word(char **cursor) {
  char *from = *cursor;
  while (isspace((unsigned char)*from)) from++;
  if (*from == '\0' || *from == '#') return NULL;
  char *word = from, *to = from, quote = 0;
  for (; *from && (quote || !isspace((unsigned char)*from)); from++) {
    if (*from == quote)
      quote = 0;
    else if (!quote && (*from == '"' || *from == '\''))
      quote = *from;
    else
      *to++ = *from;
  }
  *cursor = *from ? from + 1 : from;
  *to = '\0';
  return word;
}

typedef struct {
  const char *path;
  int line;
  Configuration configuration;
  Segment segment;
} Reader;

static void end_segment(Reader *reader) {
  Configuration *all = &reader->configuration;
  if (reader->segment.options.count + reader->segment.command.count == 0) return;
  all->segments =
      allocated(realloc(all->segments, (size_t)(all->count + 1) * sizeof *all->segments));
  all->segments[all->count++] = reader->segment;
  if (__builtin_add_overflow(all->images, reader->segment.images, &all->images))
    coracle_launch_error("%s:%d: too many images", reader->path, reader->line);
  reader->segment = (Segment){0};
}

static void read_option(Reader *reader, const char *option, char **cursor) {
  static const char *const counts[] = {"n", "np", NULL};
  if (is_option(option, counts)) {
    const char *value = next_word(cursor);
    if (reader->segment.images) end_segment(reader);
    reader->segment.images = value ? coracle_parse_count(value) : 0;
    if (!reader->segment.images)
      coracle_launch_error("%s:%d: %s needs a positive number of images", reader->path,
                           reader->line, option);
    coracle_append_word(&reader->segment.options, "-n");
    coracle_append_word(&reader->segment.options, value);
    return;
  }
  coracle_append_word(&reader->segment.options, option);
  for (int values = coracle_option_values(option); values > 0; values--) {
    char *value = next_word(cursor);
    if (!value) coracle_launch_error("%s:%d: %s lacks a value", reader->path, reader->line, option);
    // -genv NAME=VALUE is -genv NAME VALUE.
    char *equals = values == 2 ? strchr(value, '=') : NULL;
    if (equals) {
      *equals = '\0';
      coracle_append_word(&reader->segment.options, value);
      value = equals + 1;
      values--;
    }
    coracle_append_word(&reader->segment.options, value);
  }
}

// The options on a line without a program carry over to the next line.
static void read_line(Reader *reader, char *cursor) {
  Segment *segment = &reader->segment;
  for (char *word; (word = next_word(&cursor));) {
    if (strcmp(word, ":") == 0)
      end_segment(reader);
    else if (word[0] == '-' && segment->command.count == 0)
      read_option(reader, word, &cursor);
    else
      coracle_append_word(&segment->command, word);
  }
  if (segment->command.count > 0) end_segment(reader);
}

Configuration coracle_read_configuration(void) {
  Reader reader = {.path = getenv("FOR_COARRAY_CONFIG_FILE")};
  if (!reader.path || !*reader.path) reader.path = coracle_config_file;
  if (!reader.path) return reader.configuration;
  FILE *file = fopen(reader.path, "r");
  char *line = NULL;
  size_t capacity = 0;
  while (file && getline(&line, &capacity, file) >= 0) {
    reader.line++;
    read_line(&reader, line);
  }
  if (!file || ferror(file))
    coracle_launch_error("cannot read the configuration file %s: %s", reader.path, strerror(errno));
  end_segment(&reader);
  free(line);
  fclose(file);
  return reader.configuration;
}
