// The start and the end of an image.
#include "core/world.h"

#include "core/collectives.h"
#include "core/cores.h"
#include "core/heap.h"
#include "core/lines.h"
#include "core/status.h"
#include "core/teams.h"
#include "core/wait.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/sysinfo.h>
#include <time.h>
#include <unistd.h>

World world;

extern const int coracle_default_images __attribute__((weak));

enum { MEBIBYTE = 1 << 20, SMALL_HEAP = 1 << 30, SMALL_HEAPS_SHARE_OF_LIMIT = 32 };
static const size_t address_space_budget = (size_t)1 << 44;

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

static size_t limit_on(int resource) {
  struct rlimit limit;
  return getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY ? SIZE_MAX
                                                                             : limit.rlim_cur;
}

size_t address_space_limit(void) { return limit_on(RLIMIT_AS); }

size_t machine_memory(void) {
  struct sysinfo machine;
  sysinfo(&machine);
  return (machine.totalram + machine.totalswap) * machine.mem_unit;
}

int shared_file(size_t size) {
  int file = size <= limit_on(RLIMIT_FSIZE) ? memfd_create("coracle", MFD_CLOEXEC) : -1;
  if (file < 0 || ftruncate(file, (off_t)size) == 0) return file;
  close(file);
  return -1;
}

static void *try_map_shared(size_t size, int file) {
  int flags = MAP_SHARED | MAP_NORESERVE | (file < 0 ? MAP_ANONYMOUS : 0);
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, flags, file, 0);
  return memory == MAP_FAILED ? NULL : memory;
}

void *map_shared(size_t size) {
  void *memory = try_map_shared(size, -1);
  if (!memory) fatal("cannot map memory for %d images: %s", world.count, strerror(errno));
  return memory;
}

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

// Any one image may use all of the machine's memory for coarrays; pages cost nothing until they are
// touched. Under a limit on address space, the program's other data needs room too.
static void map_heaps(bool holds_coarrays) {
  size_t count = (size_t)world.count;
  size_t room = address_space_limit() / (holds_coarrays ? 2 : SMALL_HEAPS_SHARE_OF_LIMIT);
  size_t size = smaller(holds_coarrays ? machine_memory() : SMALL_HEAP,
                        smaller(room, address_space_budget) / count);
  size_t mebibytes = size < MEBIBYTE ? 1 : size / MEBIBYTE;
  // Strict overcommit would charge all of an anonymous mapping at once.
  int file = shared_file(mebibytes * MEBIBYTE * count);
  while (!(world.heaps = try_map_shared(mebibytes * MEBIBYTE * count, file)))
    if ((mebibytes /= 2) == 0)
      fatal("cannot map memory for %d images: %s", world.count, strerror(errno));
  world.heap_size = mebibytes * MEBIBYTE;
  madvise(world.heaps, world.heap_size * count, MADV_DONTDUMP);
  if (file >= 0) close(file);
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
  cores_take_share(image, world.count);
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

static Seat *initial_seats;

void world_prepare(bool holds_coarrays) {
  int cores = cores_available();
  world.count = requested_images(cores);
  world.oversubscribed = world.count > cores;
  map_heaps(holds_coarrays);
  initial_seats = map_shared((size_t)world.count * sizeof *initial_seats);
  wait_configure();
  profile_start();
}

void world_launch(void) {
  map_control();
  if (world.count > 1 || PROFILING) fork_images();
  heap_start();
  teams_start(initial_seats);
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
}

void image_fail(void) {
  lines_finish();
  image_ended(world.me, IMAGE_FAILED);
  _exit(0);
}

void begin_error_termination(int status) {
  int none = 0;
  atomic_compare_exchange_strong(&world.control->error_status, &none,
                                 ERROR_BEGUN + (status & 0xff));
}

void error_terminate(int status) {
  begin_error_termination(status);
  exit(status);
}

// SplitMix64.
static uint64_t next_bits(uint64_t *state) {
  uint64_t bits = *state += 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

void seed_random(uint32_t *words, size_t count, bool repeatable, bool image_distinct) {
  static uint64_t calls;
  uint64_t state = repeatable ? 0 : world.control->seed + ++calls;
  state = next_bits(&state) + (image_distinct ? (uint64_t)world.me + 1 : 0);
  for (size_t i = 0; i < count; i++) words[i] = (uint32_t)next_bits(&state);
}
