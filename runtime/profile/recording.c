// The compiler's -finstrument-functions reports each entry to a face, and so the
// outermost one gives the operation and its place in the program.
#include "core/profile.h"
#include "core/wait.h"
#include "profile/records.h"

Record *profile_records;
_Atomic uint64_t *profile_traffic;

static int64_t origin;

// Any thread may enter the face to free memory.
static _Thread_local struct {
  int depth;
  bool recorded;
  const void *entry, *caller;
} outermost;

static uint64_t now(void) { return (uint64_t)(nanoseconds() - origin); }

void profile_start(void) {
  size_t count = (size_t)world.count;
  profile_records = map_shared(count * sizeof *profile_records);
  profile_traffic = map_shared(count * count * sizeof *profile_traffic);
  origin = nanoseconds();
}

// MAX_SITES if the table is full.
static uint32_t current_site(Record *record) {
  for (uintptr_t probe = 0; probe < MAX_SITES; probe++) {
    uint32_t index = ((uintptr_t)outermost.caller + probe) % MAX_SITES;
    Site *site = &record->sites[index];
    if (!site->entry) *site = (Site){.entry = outermost.entry, .caller = outermost.caller};
    if (site->entry == outermost.entry && site->caller == outermost.caller) return index;
  }
  return MAX_SITES;
}

void profile_operation(size_t bytes) {
  if (outermost.depth == 0) return;
  Record *record = &profile_records[world.me];
  if (!outermost.recorded) {
    record->call = (Span){.site = current_site(record), .start = now()};
    outermost.recorded = record->in_call = true;
  }
  record->call.bytes += bytes;
}

void profile_transfer(int from_image, int to_image, size_t bytes) {
  atomic_fetch_add(&profile_traffic[(size_t)from_image * (size_t)world.count + (size_t)to_image],
                   bytes);
  profile_operation(bytes);
}

void profile_wait_begin(void) {
  Record *record = &profile_records[world.me];
  profile_operation(0);
  if (!record->waiting_since) record->waiting_since = now();
}

static void end_wait(Record *record) {
  if (record->waiting_since) record->call.waited += now() - record->waiting_since;
  record->waiting_since = 0;
}

void profile_wait_end(void) { end_wait(&profile_records[world.me]); }

static void end_call(Record *record) {
  Span *call = &record->call;
  end_wait(record);
  call->time = now() - call->start;
  record->in_call = false;
  if (call->site == MAX_SITES) {
    record->calls_without_site++;
    return;
  }
  Site *site = &record->sites[call->site];
  site->calls++;
  site->bytes += call->bytes;
  site->time += call->time;
  site->waited += call->waited;
  if (record->spans_seen < MAX_SPANS) record->spans[record->spans_seen] = *call;
  record->spans_seen++;
}

// STOP never returns, and an image may be killed while it waits.
void profile_image_exited(int image) {
  Record *record = &profile_records[image];
  if (record->in_call) end_call(record);
  record->exited_at = now();
}

void __cyg_profile_func_enter(void *entry, void *caller) {
  if (outermost.depth++ > 0) return;
  outermost.entry = entry;
  outermost.caller = caller;
}

void __cyg_profile_func_exit(void *entry, void *caller) {
  (void)entry, (void)caller;
  if (--outermost.depth > 0 || !outermost.recorded) return;
  outermost.recorded = false;
  end_call(&profile_records[world.me]);
}
