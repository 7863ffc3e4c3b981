#include "check/symbols.h"

#include <dlfcn.h>
#include <fcntl.h>
#include <inttypes.h>
#include <link.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

typedef struct {
  char path[LONGEST_PATH];
  uintptr_t offset;
} InObject;

static bool find_object(const void *address, InObject *object) {
  Dl_info unused;
  struct link_map *map;
  if (!dladdr1(address, &unused, (void **)&map, RTLD_DL_LINKMAP)) return false;
  *object = (InObject){.offset = (uintptr_t)address - map->l_addr};
  if (*map->l_name) return snprintf(object->path, sizeof object->path, "%s", map->l_name) > 0;
  return readlink("/proc/self/exe", object->path, sizeof object->path - 1) > 0;
}

// What the tool prints; NULL if it cannot be run.
static FILE *run_tool(char *const *command) {
  FILE *output = tmpfile();
  if (!output) return NULL;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, fileno(output), STDOUT_FILENO);
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  pid_t tool;
  if (posix_spawnp(&tool, command[0], &actions, NULL, command, environ) == 0)
    waitpid(tool, NULL, 0);
  posix_spawn_file_actions_destroy(&actions);
  rewind(output);
  return output;
}

static const char *from_current_folder(const char *path) {
  char folder[LONGEST_PATH];
  size_t length = getcwd(folder, sizeof folder) ? strlen(folder) : 0;
  if (length && strncmp(path, folder, length) == 0 && path[length] == '/') path += length + 1;
  while (strncmp(path, "./", 2) == 0) path += 2;
  return path;
}

static SourceLine look_up(const void *place) {
  SourceLine line = {"a statement too long ago to be named", 0};
  InObject object;
  if (!place || !find_object((const char *)place - 1, &object)) return line;
  char offset[32], answer[LONGEST_PATH] = "", *colon;
  snprintf(offset, sizeof offset, "%#" PRIxPTR, object.offset);
  FILE *output = run_tool((char *[]){"addr2line", "-e", object.path, offset, NULL});
  if (output && fgets(answer, sizeof answer, output) && (colon = strrchr(answer, ':'))) {
    line.number = (unsigned)atoi(colon + 1);
    *colon = 0;
  }
  if (output) fclose(output);
  if (line.number)
    strcpy(line.file, from_current_folder(answer));
  else
    snprintf(line.file, sizeof line.file, "%.900s+%s, whose line `addr2line` cannot give",
             object.path, offset);
  return line;
}

SourceLine line_at(const void *place) {
  static struct Known {
    struct Known *next;
    const void *place;
    SourceLine line;
  } * _Atomic all;
  for (const struct Known *known = all; known; known = known->next)
    if (known->place == place) return known->line;
  SourceLine line = look_up(place);
  struct Known *known = malloc(sizeof *known);
  if (!known) return line;
  *known = (struct Known){all, place, line};
  all = known;
  return line;
}

bool read_line(const SourceLine *line, char *text, size_t size) {
  FILE *file = line->number ? fopen(line->file, "r") : NULL;
  if (!file) return false;
  char *row = NULL;
  unsigned number = 0;
  for (size_t room = 0; number < line->number && getline(&row, &room, file) >= 0;) number++;
  if (number == line->number) {
    row[strcspn(row, "\r\n")] = 0;
    snprintf(text, size, "%s", row + strspn(row, " \t"));
  }
  free(row);
  fclose(file);
  return number == line->number;
}

// gfortran writes __module_MOD_name for a module's variable, name.3 for a procedure's, and name_
// for a common block.
static void demangle(char *symbol, char *name) {
  const char *separator = strstr(symbol, "_MOD_");
  size_t length = strcspn(symbol, ".");
  bool is_common = !separator && !symbol[length] && symbol[length - 1] == '_';
  symbol[length - is_common] = 0;
  snprintf(name, LONGEST_NAME, is_common ? "common /%.200s/" : "%.200s",
           separator ? separator + strlen("_MOD_") : symbol);
}

bool name_static(const void *address, char name[LONGEST_NAME]) {
  InObject object;
  FILE *output =
      find_object(address, &object) ? run_tool((char *[]){"nm", "-P", object.path, NULL}) : NULL;
  if (!output) return false;
  char row[LONGEST_PATH], symbol[LONGEST_PATH];
  bool is_found = false;
  for (uintptr_t start, size; !is_found && fgets(row, sizeof row, output);)
    is_found = sscanf(row, "%s %*[bBdDC] %" SCNxPTR " %" SCNxPTR, symbol, &start, &size) == 3 &&
               object.offset - start < size;
  fclose(output);
  if (is_found) demangle(symbol, name);
  return is_found;
}
