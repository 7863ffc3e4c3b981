// Runs a floor in two processes that share memory. Its one argument divides the repeat counts.
#pragma once

#include "clock.h"

#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static int second, divisor = 1;

static int shortened(int count) { return count > divisor ? count / divisor : 1; }

static int run_pair(int count, char **arguments, size_t size, int measure(char *shared)) {
  if (count > 1) divisor = atoi(arguments[1]);
  char *shared = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (divisor < 1 || shared == MAP_FAILED) return 1;
  for (second = 0; second < 2; second++) {
    pid_t pid = fork();
    if (pid <= 0) return pid < 0 || measure(shared);
  }
  for (int status; wait(&status) > 0;)
    if (status != 0) return 1;
  return 0;
}
