#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

// libgfortran buffers a standard unit if it is a regular file when the library starts; images would
// then split each other's lines. So the library is shown /dev/null for that moment.
static int hidden_streams[STDERR_FILENO + 1];

static void hide_streams(void) {
  for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++) {
    struct stat file;
    if (fstat(stream, &file) != 0 || !S_ISREG(file.st_mode)) continue;
    int nothing = open("/dev/null", O_WRONLY);
    if (nothing >= 0 && (hidden_streams[stream] = fcntl(stream, F_DUPFD, STDERR_FILENO + 1)) > 0)
      dup2(nothing, stream);
    close(nothing);
  }
}

static void restore_streams(void) {
  for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++) {
    if (hidden_streams[stream] > 0) {
      dup2(hidden_streams[stream], stream);
      close(hidden_streams[stream]);
    }
  }
}

__attribute__((section(".preinit_array"),
               used)) static void (*const before_libraries)(void) = hide_streams;
// Priority 100 is just before the first that programs, and the driver's launchers, may use.
__attribute__((section(".init_array.00100"),
               used)) static void (*const after_libraries)(void) = restore_streams;

// The driver asks the linker for this name, since nothing calls into this file.
const char coracle_streams;
