// Writes the records as JSON, in the format that docs/profiling.md gives.
#include "core/profile.h"
#include "profile/records.h"

#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
  uintptr_t address; // in the process, and after the search, in the file
  const char *file;  // empty for the executable
} Place;

static int find_place(struct dl_phdr_info *object, size_t size, void *data) {
  (void)size;
  Place *place = data;
  for (int i = 0; i < object->dlpi_phnum; i++) {
    const ElfW(Phdr) *segment = &object->dlpi_phdr[i];
    if (segment->p_type == PT_LOAD &&
        place->address - object->dlpi_addr - segment->p_vaddr < segment->p_memsz) {
      *place = (Place){place->address - object->dlpi_addr, object->dlpi_name};
      return 1;
    }
  }
  return 0;
}

static void write_string(FILE *out, const char *text) {
  fputc('"', out);
  for (const unsigned char *c = (const unsigned char *)text; *c; c++)
    fprintf(out, *c < ' ' || *c == '"' || *c == '\\' ? "\\u%04x" : "%c", *c);
  fputc('"', out);
}

// The size and time let a reader notice that the file has been built again.
static void write_place(FILE *out, const char *key, const void *address) {
  Place place = {(uintptr_t)address, ""};
  dl_iterate_phdr(find_place, &place);
  char path[PATH_MAX];
  struct stat file = {0};
  if (!realpath(*place.file ? place.file : "/proc/self/exe", path) || stat(path, &file) != 0)
    path[0] = '\0';
  fprintf(out, "\"%s\":{\"file\":", key);
  write_string(out, path);
  fprintf(out, ",\"size\":%jd,\"modified\":%jd,\"address\":%" PRIuPTR "},", (intmax_t)file.st_size,
          (intmax_t)file.st_mtime, place.address);
}

static void write_sites(FILE *out, const Record *record) {
  const char *separator = "";
  for (int id = 0; id < MAX_SITES; id++) {
    const Site *site = &record->sites[id];
    if (!site->calls) continue;
    fprintf(out, "%s\n{\"id\":%d,", separator, id);
    write_place(out, "entry", site->entry);
    // The return address may belong to the next line; the byte before it is in the call.
    write_place(out, "caller", (const char *)site->caller - 1);
    fprintf(out,
            "\"calls\":%" PRIu64 ",\"bytes\":%" PRIu64 ",\"time\":%" PRIu64 ",\"waited\":%" PRIu64
            "}",
            site->calls, site->bytes, site->time, site->waited);
    separator = ",";
  }
}

static void write_image(FILE *out, int image) {
  const Record *record = &profile_records[image];
  fprintf(out, "{\"time\":%" PRIu64 ",\"callsWithoutSite\":%" PRIu64 ",\"sent\":[",
          record->exited_at, record->calls_without_site);
  for (int to = 0; to < world.count; to++)
    fprintf(out, "%s%" PRIu64, to ? "," : "",
            atomic_load(&profile_traffic[(size_t)image * (size_t)world.count + (size_t)to]));
  fputs("],\"sites\":[", out);
  write_sites(out, record);
  fputs("],\n\"spans\":[", out);
  for (uint64_t i = 0; i < record->spans_seen && i < MAX_SPANS; i++) {
    const Span *span = &record->spans[i];
    fprintf(out, "%s[%" PRIu32 ",%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",%" PRIu64 "]", i ? "," : "",
            span->site, span->start, span->time, span->waited, span->bytes);
  }
  fputs("]}", out);
}

void profile_write(void) {
  const char *path = getenv("CORACLE_PROFILE");
  if (!path || !*path) path = "coracle-profile.json";
  FILE *out = fopen(path, "w");
  if (out) {
    fputs("{\"version\":1,\"images\":[", out);
    for (int image = 0; image < world.count; image++) {
      fputs(image ? ",\n" : "\n", out);
      write_image(out, image);
    }
    fputs("]}\n", out);
    bool failed = ferror(out);
    if (fclose(out) == 0 && !failed) return;
  }
  fprintf(stderr, "coracle: cannot write the profile to %s: %s\n", path, strerror(errno));
}
