// Reads the CPU quota that a container sets, in either version of Linux's control groups.
#include "core/cores.h"

#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static bool read_text(char *text, size_t capacity, const char *path) {
  int file = open(path, O_RDONLY | O_CLOEXEC);
  if (file < 0) return false;
  ssize_t size = read(file, text, capacity - 1);
  close(file);
  text[size > 0 ? size : 0] = '\0';
  return size > 0;
}

// The number, and in `second` the one after it. Where there is none, as in "max", it is 0.
static long read_number(const char *folder, const char *name, long *second) {
  char path[PATH_MAX + 32], text[64], *rest;
  snprintf(path, sizeof path, "%s/%s", folder, name);
  if (!read_text(text, sizeof text, path)) return 0;
  long first = strtol(text, &rest, 10);
  if (second) *second = strtol(rest, NULL, 10);
  return first;
}

static long quota_of(const char *folder, bool is_unified) {
  long period = 0, time = read_number(folder, is_unified ? "cpu.max" : "cpu.cfs_quota_us", &period);
  if (time > 0 && !is_unified) period = read_number(folder, "cpu.cfs_period_us", NULL);
  return time > 0 && period > 0 ? (time + period - 1) / period : INT_MAX;
}

static bool names_cpu(char *controllers) {
  for (char *name; (name = strsep(&controllers, ","));)
    if (strcmp(name, "cpu") == 0) return true;
  return false;
}

int quota_in_cores(const char *membership_file, const char *mount) {
  char text[4096], *lines = text, folder[PATH_MAX];
  long least = INT_MAX;
  if (!read_text(text, sizeof text, membership_file)) return INT_MAX;
  // Each line is NUMBER:CONTROLLERS:PATH.
  for (char *line; (line = strsep(&lines, "\n"));) {
    strsep(&line, ":");
    char *controllers = strsep(&line, ":");
    if (!line) continue;
    bool is_unified = !*controllers;
    if (!is_unified && !names_cpu(controllers)) continue;
    // An ancestor's quota binds too, and a container sees its own group as the root.
    for (char *end = line + (strcmp(line, "/") ? strlen(line) : 0); end; end = strrchr(line, '/')) {
      *end = '\0';
      snprintf(folder, sizeof folder, "%s%s%s", mount, is_unified ? "" : "/cpu", line);
      long quota = quota_of(folder, is_unified);
      if (quota < least) least = quota;
    }
  }
  return (int)least;
}
