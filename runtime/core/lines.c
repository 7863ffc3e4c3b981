// The executable's own `write` and `read` take the place of the C library's for the Fortran
// library. An unfinished line is held back until it ends, or until the image reads standard input,
// when it is a prompt. Whole lines go out under one mutex, because a pipe splits a long write; the
// kernel releases that mutex if its holder dies.
#include "core/lines.h"

#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

// Binary output may have no line ends at all.
enum { LONGEST_HELD = 1 << 20 };

typedef struct {
  size_t size;
  char *text; // mapped on first use: static data costs each image time to share
} Held;

static Held held_output, held_error;
static pthread_mutex_t *mutex;

static Held *held_for(int stream) { return stream == STDOUT_FILENO ? &held_output : &held_error; }

// False in a signal handler that interrupted the holder.
static bool enter(void) {
  int error = pthread_mutex_lock(mutex);
  return error == 0 || (error == EOWNERDEAD && pthread_mutex_consistent(mutex) == 0);
}

static bool write_all(int stream, const char *text, size_t size) {
  while (size > 0) {
    ssize_t done = syscall(SYS_write, stream, text, size);
    if (done < 0 && errno == EINTR) continue;
    if (done < 0) return false;
    text += done;
    size -= (size_t)done;
  }
  return true;
}

static bool release_with(int stream, const char *text, size_t size) {
  Held *held = held_for(stream);
  size_t before = held->size;
  held->size = 0;
  return write_all(stream, held->text, before) && write_all(stream, text, size);
}

static bool has_room(Held *held) {
  char *text = held->text ? held->text
                          : mmap(NULL, LONGEST_HELD, PROT_READ | PROT_WRITE,
                                 MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  held->text = text == MAP_FAILED ? NULL : text;
  return held->text;
}

ssize_t write_lines(int stream, const char *text, size_t size) __asm__("write");
ssize_t write_lines(int stream, const char *text, size_t size) {
  if (!mutex || (stream != STDOUT_FILENO && stream != STDERR_FILENO) || size == 0 || !enter())
    return syscall(SYS_write, stream, text, size);
  Held *held = held_for(stream);
  const char *last_end = memrchr(text, '\n', size);
  size_t ready = last_end ? (size_t)(last_end + 1 - text) : 0;
  if (held->size + size - ready > LONGEST_HELD || (ready < size && !has_room(held))) ready = size;
  bool written = ready == 0 || release_with(stream, text, ready);
  if (ready < size) memcpy(held->text + held->size, text + ready, size - ready);
  held->size += size - ready;
  pthread_mutex_unlock(mutex);
  return written ? (ssize_t)size : -1;
}

static void release_both(const char *ending) {
  if (held_output.size + held_error.size == 0 || !enter()) return;
  for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++)
    if (held_for(stream)->size) release_with(stream, ending, strlen(ending));
  pthread_mutex_unlock(mutex);
}

ssize_t read_after_prompt(int stream, void *buffer, size_t size) __asm__("read");
ssize_t read_after_prompt(int stream, void *buffer, size_t size) {
  if (stream == STDIN_FILENO) release_both("");
  return syscall(SYS_read, stream, buffer, size);
}

void lines_finish(void) { release_both("\n"); }

void lines_start(pthread_mutex_t *shared) {
  pthread_mutexattr_t attributes;
  pthread_mutexattr_init(&attributes);
  pthread_mutexattr_setpshared(&attributes, PTHREAD_PROCESS_SHARED);
  pthread_mutexattr_setrobust(&attributes, PTHREAD_MUTEX_ROBUST);
  pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_ERRORCHECK);
  if (pthread_mutex_init(shared, &attributes) == 0) mutex = shared;
  pthread_mutexattr_destroy(&attributes);
  atexit(lines_finish);
}
