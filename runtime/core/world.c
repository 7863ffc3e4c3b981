// The start and the end of an image.
#include "core/world.h"

#include "core/collectives.h"
#include "core/heap.h"
#include "core/lines.h"
#include "core/status.h"
#include "core/teams.h"
#include "core/wait.h"

#include <errno.h>
#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/sysinfo.h>
#include <time.h>
#include <unistd.h>

World world;

extern const int coracle_default_images __attribute__((weak));

enum { MEBIBYTE = 1 << 20 };
static const size_t address_space_budget = (size_t)1 << 44;

static int available_cores(void) {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : get_nprocs();
}

static int requested_images(int cores) {
  const char *text = getenv("FOR_COARRAY_NUM_IMAGES");
  long count = &coracle_default_images ? coracle_default_images : cores;
  if (text && *text) {
    char *end;
    count = strtol(text, &end, 10);
    if (*end || count < 1)
      fatal("FOR_COARRAY_NUM_IMAGES is \"%s\", but must be a positive integer", text);
  }
  if (count > MAX_IMAGES)
    fatal("%ld images were asked for, but the limit is %d", count, MAX_IMAGES);
  return (int)count;
}

static void *try_map_shared(size_t size) {
  void *memory =
      mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  return memory == MAP_FAILED ? NULL : memory;
}

void *map_shared(size_t size) {
  void *memory = try_map_shared(size);
  if (!memory) fatal("cannot map memory for %d images: %s", world.count, strerror(errno));
  return memory;
}

// Any one image may use all of the machine's memory; pages cost nothing until they are touched.
static void map_heaps(void) {
  struct sysinfo machine;
  sysinfo(&machine);
  size_t count = (size_t)world.count,
         size = (machine.totalram + machine.totalswap) * machine.mem_unit;
  if (size > address_space_budget / count) size = address_space_budget / count;
  for (size_t mebibytes = size / MEBIBYTE; mebibytes > 0; mebibytes /= 2) {
    world.heaps = try_map_shared(mebibytes * MEBIBYTE * count);
    if (world.heaps) {
      world.heap_size = mebibytes * MEBIBYTE;
      madvise(world.heaps, world.heap_size * count, MADV_DONTDUMP);
      return;
    }
  }
  fatal("cannot map memory for %d images: %s", world.count, strerror(errno));
}

static void map_control(void) {
  size_t count = (size_t)world.count, pairs = count * (count + 1) / 2;
  char *memory = map_shared(sizeof(Control) + count * sizeof(Image) + pairs * sizeof(SyncPair));
  world.control = (Control *)memory;
  world.images = (Image *)(memory + sizeof(Control));
  world.sync_pairs = (SyncPair *)(world.images + count);
  struct timespec now;
  clock_gettime(CLOCK_REALTIME, &now);
  world.control->seed =
      ((uint64_t)now.tv_sec << 32) ^ (uint64_t)now.tv_nsec ^ ((uint64_t)getpid() << 16);
}

static void become_image(int image, pid_t supervisor) {
  world.me = image;
  world.images[image].pid = getpid();
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != supervisor) _exit(1);
  // Lets the other images follow pointer components into this one's private memory.
  prctl(PR_SET_PTRACER, supervisor);
  int nothing = image > 0 ? open("/dev/null", O_RDONLY) : -1;
  if (nothing > 0) {
    dup2(nothing, STDIN_FILENO);
    close(nothing);
  }
}

static void fork_images(void) {
  pid_t supervisor = getpid();
  signal(SIGCHLD, SIG_DFL);
  fflush(NULL);
  lines_start(&world.control->output);
  for (int image = 0; image < world.count; image++) {
    pid_t pid = fork();
    if (pid == 0) {
      become_image(image, supervisor);
      return;
    }
    if (pid < 0) {
      fprintf(stderr, "coracle: cannot start image %d of %d: %s\n", image + 1, world.count,
              strerror(errno));
      _exit(2);
    }
    world.images[image].pid = pid;
  }
  supervise();
}

void world_start(void) {
  if (world.control) return;
  int cores = available_cores();
  world.count = requested_images(cores);
  world.oversubscribed = world.count > cores;
  map_heaps();
  Seat *seats = map_shared((size_t)world.count * sizeof *seats);
  map_control();
  wait_configure();
  profile_start();
  if (world.count > 1 || PROFILING) fork_images();
  heap_start();
  teams_start(seats);
}

void image_ended(int image, ImageState state) {
  ImageState active = IMAGE_ACTIVE;
  atomic_fetch_add(&world.control->ended, 1);
  atomic_compare_exchange_strong(&world.images[image].state, &active, state);
  // Stopped images sleep on the control block, and only the last image to end concerns them.
  bool last = true;
  for (int other = 0; other < world.count && last; other++)
    last = image_state(other) != IMAGE_ACTIVE;
  for (int other = 0; other < world.count; other++) {
    const void *watched = atomic_load(&world.images[other].sleeps_on);
    if (watched && (last || watched != world.control)) ring(other);
  }
}

void image_stop(int code) {
  profile_operation(0);
  lines_finish();
  world.images[world.me].stop_code = code;
  image_ended(world.me, IMAGE_STOPPED);
  Wait wait = {.watched = world.control, .statement = "STOP", .image = NO_IMAGE};
  for (int image = 0; image < world.count; image++)
    while (image_state(image) == IMAGE_ACTIVE) wait_more(&wait);
  wait_done(&wait);
  collective_check_relays();
  exit(code);
}

void image_fail(void) {
  lines_finish();
  image_ended(world.me, IMAGE_FAILED);
  _exit(0);
}

void error_terminate(int status) {
  int none = 0;
  atomic_compare_exchange_strong(&world.control->error_status, &none,
                                 ERROR_BEGUN + (status & 0xff));
  exit(status);
}
