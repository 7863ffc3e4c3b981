// With OMP_PROC_BIND, libgomp binds the first thread to one core before the program starts, and
// would bind the other threads of every image to the same list of cores. So the affinity is read
// before any library starts, and the executable's own pthread_attr_setaffinity_np deals out the
// image's share.
#include "core/cores.h"

#include "core/world.h"

#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdlib.h>
#include <strings.h>
#include <sys/sysinfo.h>

static cpu_set_t given, share;
static bool was_bound, was_bound_to_one, is_shared_out;

static void note_affinity(void) { sched_getaffinity(0, sizeof given, &given); }

__attribute__((section(".preinit_array"),
               used)) static void (*const before_libraries)(void) = note_affinity;

// LLVM's OpenMP binds only at the first parallel region, within the affinity that it then finds.
static bool will_bind(void) {
  const char *policy = getenv("OMP_PROC_BIND");
  return policy ? strcasecmp(policy, "false") != 0 : getenv("OMP_PLACES") != NULL;
}

int cores_available(void) {
  cpu_set_t now;
  was_bound = sched_getaffinity(0, sizeof now, &now) == 0 && !CPU_EQUAL(&now, &given);
  was_bound_to_one = was_bound && CPU_COUNT(&now) == 1;
  int cores = CPU_COUNT(&given) ? CPU_COUNT(&given) : get_nprocs();
  int quota = cores > 1 ? quota_in_cores("/proc/self/cgroup", "/sys/fs/cgroup") : 1;
  return quota < cores ? quota : cores;
}

// `count` of the set's cores, from the one at that position.
static cpu_set_t part_of(const cpu_set_t *cores, int first, int count) {
  cpu_set_t part;
  CPU_ZERO(&part);
  for (int core = 0, position = 0; core < CPU_SETSIZE && position < first + count; core++)
    if (CPU_ISSET(core, cores) && position++ >= first) CPU_SET(core, &part);
  return part;
}

static cpu_set_t next_place(bool is_one_core) {
  static _Atomic unsigned threads;
  return is_one_core ? part_of(&share, (int)(threads++ % (unsigned)CPU_COUNT(&share)), 1) : share;
}

void cores_take_share(int image, int count) {
  int cores = CPU_COUNT(&given);
  if (count == 1 || cores == 0 || !(was_bound || will_bind())) return;
  int first = image * cores / count, end = (image + 1) * cores / count;
  share = count > cores ? part_of(&given, image % cores, 1) : part_of(&given, first, end - first);
  is_shared_out = true;
  cpu_set_t place = next_place(was_bound_to_one);
  sched_setaffinity(0, sizeof place, &place);
}

// The system moves the image at once, and may move it again as it likes.
static void move_within(const cpu_set_t *cores, const cpu_set_t *allowed) {
  if (sched_setaffinity(0, sizeof *cores, cores) == 0)
    sched_setaffinity(0, sizeof *allowed, allowed);
  world.images[world.me].core = sched_getcpu() + 1;
}

void cores_leave_if_crowded(int64_t now) {
  enum { NANOSECONDS_BETWEEN_LOOKS = 200 * 1000 };
  static int64_t next_look;
  int core = sched_getcpu();
  bool has_moved = world.images[world.me].core != core + 1;
  if (core < 0 || (!has_moved && now < next_look)) return;
  next_look = now + NANOSECONDS_BETWEEN_LOOKS;
  if (has_moved) world.images[world.me].core = core + 1;
  cpu_set_t taken, allowed;
  CPU_ZERO(&taken);
  for (int image = 0; image < world.count; image++)
    if (image != world.me && image_state(image) == IMAGE_ACTIVE)
      CPU_SET(world.images[image].core - 1, &taken);
  if (!CPU_ISSET(core, &taken) || sched_getaffinity(0, sizeof allowed, &allowed) != 0) return;
  cpu_set_t vacant;
  CPU_AND(&taken, &taken, &allowed);
  CPU_XOR(&vacant, &allowed, &taken);
  if (CPU_COUNT(&vacant) == 0) return;
  // Or the image that runs here next would leave too.
  world.images[world.me].core = 0;
  move_within(&vacant, &allowed);
}

// Weak, so that a static link may bring the C library's.
__attribute__((weak)) int pthread_attr_setaffinity_np(pthread_attr_t *attributes, size_t size,
                                                      const cpu_set_t *cores) {
  int (*set)(pthread_attr_t *, size_t, const cpu_set_t *) =
      dlsym(RTLD_NEXT, "pthread_attr_setaffinity_np");
  if (!set) return 0;
  if (!is_shared_out || size == 0) return set(attributes, size, cores);
  cpu_set_t place = next_place(CPU_COUNT_S(size, cores) == 1);
  return set(attributes, sizeof place, &place);
}
