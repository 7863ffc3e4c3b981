// Runs a command, and prints "start_and_end NANOSECONDS". Node.js takes longer to start a process
// than a native program takes to run, so it cannot do the timing.
#include "clock.h"

#include <spawn.h>
#include <stdio.h>
#include <sys/wait.h>

extern char **environ;

int main(int count, char **arguments) {
  pid_t child;
  int status;
  double start = now();
  if (count < 2 || posix_spawnp(&child, arguments[1], NULL, NULL, arguments + 1, environ) != 0) {
    fputs("stopwatch: cannot run the command\n", stderr);
    return 1;
  }
  if (waitpid(child, &status, 0) < 0 || status != 0) return 1;
  printf("start_and_end %.0f\n", now() - start);
}
