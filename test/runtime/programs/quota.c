// Prints the quota that the control groups under the given folder set.
#include "core/cores.h"

#include <stdio.h>

int main(int count, char **arguments) {
  return count != 3 || printf("%d\n", quota_in_cores(arguments[1], arguments[2])) < 0;
}
