// Starts the detector, and perturbs the images' timing if CORACLE_CHECK_SEED is set.
#include "check/meetings.h"
#include "check/reports.h"
#include "core/status.h"

#include <stdlib.h>
#include <unistd.h>

// The pairs of SYNC IMAGES need address space for the cube of this.
enum { MOST_IMAGES = 1024 };

// The first calls of the runtime are often delayed, and later ones ever more seldom.
enum { LONGEST_DELAY_MICROSECONDS = 2000, OFTEN_DELAYED_CALLS = 64 };

static bool is_perturbed;
static unsigned short state[3];

void check_start(void) {
  if (world.count > MOST_IMAGES) fatal("-coarray-check takes at most %d images", MOST_IMAGES);
  const char *text = getenv("CORACLE_CHECK_SEED");
  char *end;
  unsigned long long seed = text ? strtoull(text, &end, 10) : 0;
  if (text && *end) fatal("CORACLE_CHECK_SEED is \"%s\", but must be a whole number", text);
  is_perturbed = text && *text;
  for (int part = 0; part < 3; part++)
    state[part] = (unsigned short)((seed + 1) * UINT64_C(0x9e3779b97f4a7c15) >> (48 - 16 * part));
  shadow_start();
  clocks_start();
  meetings_start();
  signals_start();
  reports_start();
}

void check_enter_image(void) {
  state[2] += (unsigned short)(world.me * 40503);
  clocks_enter_image();
  if (world.count > 1) shadow_enter_image();
}

void check_called_from(const void *caller) {
  static unsigned long calls;
  now.caller = caller;
  if (is_perturbed && (unsigned long)nrand48(state) % (2 + calls++ / OFTEN_DELAYED_CALLS) == 0)
    usleep((useconds_t)nrand48(state) % LONGEST_DELAY_MICROSECONDS);
}
