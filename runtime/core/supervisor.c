// The process that the user started. It runs no Fortran: it turns the death of an image into a
// failed image or error termination, and reports a deadlock. If it dies, the kernel kills the
// images.
#include "core/wait.h"
#include "core/world.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

// Also how long images get to close their files in error termination.
static const struct timespec patience = {.tv_nsec = 100 * 1000 * 1000};

static bool reaped[MAX_IMAGES];
static int running, fatal_signal;

static bool in_error(void) { return atomic_load(&world.control->error_status) != 0; }

static void note_exit(int image, int how) {
  reaped[image] = true;
  running--;
  profile_image_exited(image);
  if (in_error()) return;
  if (WIFSIGNALED(how)) {
    fprintf(stderr, "coracle: image %d was killed by signal %d (%s)\n", image + 1, WTERMSIG(how),
            strsignal(WTERMSIG(how)));
    if (!fatal_signal) fatal_signal = WTERMSIG(how);
    image_ended(image, IMAGE_FAILED);
  } else if (image_state(image) == IMAGE_ACTIVE) {
    // It left behind the runtime's back: by a Fortran run-time error, or by calling exit.
    if (WEXITSTATUS(how) != 0)
      begin_error_termination(WEXITSTATUS(how));
    else
      image_ended(image, IMAGE_STOPPED);
  }
}

static void reap(int options) {
  int how;
  for (pid_t pid; running > 0 && (pid = waitpid(-1, &how, options)) > 0;)
    for (int image = 0; image < world.count; image++)
      if (world.images[image].pid == pid && !reaped[image]) note_exit(image, how);
}

// The sum of the bells if every active image is blocked and its bell has not rung since, else 0.
static uint64_t blocked_signature(void) {
  uint64_t sum = 0;
  for (int image = 0; image < world.count; image++) {
    if (image_state(image) != IMAGE_ACTIVE) continue;
    uint64_t blocked_at = atomic_load(&world.images[image].blocked_at);
    if (blocked_at != (uint64_t)atomic_load(&world.images[image].bell) + 1) return 0;
    sum += blocked_at;
  }
  return sum;
}

static void report_deadlock(void) {
  fputs("coracle: deadlock: every active image is blocked\n", stderr);
  for (int image = 0; image < world.count; image++) {
    Image *blocked = &world.images[image];
    if (image_state(image) != IMAGE_ACTIVE)
      fprintf(stderr, "  image %d has %s\n", image + 1,
              image_state(image) == IMAGE_STOPPED ? "stopped" : "failed");
    else if (blocked->awaited_image == NO_IMAGE)
      fprintf(stderr, "  image %d waits in %s\n", image + 1, blocked->statement);
    else
      fprintf(stderr, "  image %d waits in %s for image %d\n", image + 1, blocked->statement,
              blocked->awaited_image + 1);
  }
}

static bool await_exit(const sigset_t *children) {
  return sigtimedwait(children, NULL, &patience) > 0;
}

static void end_all(const sigset_t *children) {
  ring_all();
  while (running > 0 && await_exit(children)) reap(WNOHANG);
  for (int image = 0; image < world.count; image++)
    if (!reaped[image]) kill(world.images[image].pid, SIGKILL);
  reap(0);
}

static int exit_status(void) {
  if (fatal_signal) return 128 + fatal_signal;
  if (in_error()) return atomic_load(&world.control->error_status) - ERROR_BEGUN;
  for (int image = 0; image < world.count; image++)
    if (world.images[image].stop_code) return world.images[image].stop_code;
  return 0;
}

void supervise(void) {
  sigset_t children;
  sigemptyset(&children);
  sigaddset(&children, SIGCHLD);
  sigprocmask(SIG_BLOCK, &children, NULL);
  running = world.count;
  // Bells only count up, so two equal signatures a while apart show that no image moved in between.
  uint64_t previous = 0;
  for (reap(WNOHANG); running > 0 && !in_error(); reap(WNOHANG)) {
    uint64_t signature = await_exit(&children) ? 0 : blocked_signature();
    if (signature && signature == previous) {
      report_deadlock();
      begin_error_termination(1);
    }
    previous = signature;
  }
  end_all(&children);
  profile_write();
  int status = exit_status();
  check_exit_status(&status);
  _exit(status);
}
