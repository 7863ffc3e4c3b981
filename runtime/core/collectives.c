// Data that fits a mailbox takes one round. Larger data passes in pieces through a buffer in each
// image's heap, which is freed only after a last round shows that nobody reads it any more.
#include "core/collectives.h"

#include "core/heap.h"
#include "core/teams.h"

#include <string.h>

enum { PIECE_BYTES = 256 << 10 };

typedef struct {
  char *buffer;
  size_t size;
} Offer;

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

static char *new_buffer(size_t size, const char *name) {
  char *buffer = heap_allocate(size, NULL);
  if (!buffer) fatal("%s: %s", name, status_text(STATUS_NO_MEMORY));
  return buffer;
}

static Status exchange_buffers(Offer offer, char **buffers, const char *name) {
  Status status = team_meet(current_team, &offer, sizeof offer, name);
  for (int position = 0; !status && position < current_team->size; position++) {
    const Offer *other = team_message(current_team, position);
    if (other->size != offer.size)
      fatal("%s: the argument has another size on image %d", name,
            current_team->images[position] + 1);
    buffers[position] = other->buffer;
  }
  return status;
}

// Each image reduces one share of the piece, into the first image's buffer.
static void reduce_share(char **buffers, size_t count, const Operation *operation) {
  size_t members = (size_t)current_team->size, me = (size_t)current_team->me;
  size_t first = count * me / members, share = count * (me + 1) / members - first;
  size_t offset = first * operation->element_size;
  for (size_t position = 1; position < members; position++)
    operation->combine(operation, buffers[0] + offset, buffers[position] + offset, share);
}

static Status reduce_large(char *data, size_t count, const Operation *operation, bool receives,
                           const char *name) {
  size_t size = operation->element_size, piece = smaller(count, (PIECE_BYTES + size - 1) / size);
  char *buffer = new_buffer(piece * size, name), *buffers[current_team->size];
  Status status = STATUS_OK;
  for (size_t done = 0; done < count && !status; done += piece) {
    size_t now = smaller(piece, count - done);
    memcpy(buffer, data + done * size, now * size);
    if ((status = exchange_buffers((Offer){buffer, count * size}, buffers, name))) break;
    reduce_share(buffers, now, operation);
    if ((status = team_sync(current_team, name))) break;
    if (receives) memcpy(data + done * size, buffers[0], now * size);
    status = team_sync(current_team, name);
  }
  heap_free(buffer);
  return status;
}

Status collective_reduce(void *data, size_t count, const Operation *operation, int receiver,
                         const char *name) {
  Team *team = current_team;
  size_t size = count * operation->element_size;
  profile_operation(size);
  bool receives = receiver == EVERY_POSITION || receiver == team->me;
  if (size > MESSAGE_BYTES) return reduce_large(data, count, operation, receives, name);
  Status status = team_meet(team, data, size, name);
  if (status || !receives || size == 0) return status;
  memcpy(data, team_message(team, 0), size);
  for (int position = 1; position < team->size; position++)
    operation->combine(operation, data, team_message(team, position), count);
  return STATUS_OK;
}

// The source fills one half of its buffer while the others read the other half.
static Status broadcast_large(char *data, size_t size, int source, const char *name) {
  size_t piece = smaller(size, PIECE_BYTES);
  bool sends = source == current_team->me;
  char *buffer = sends ? new_buffer(2 * piece, name) : NULL, *buffers[current_team->size];
  Status status = STATUS_OK;
  for (size_t done = 0, half = 0; done < size && !status; done += piece, half = piece - half) {
    size_t now = smaller(piece, size - done);
    if (sends) memcpy(buffer + half, data + done, now);
    status = exchange_buffers((Offer){buffer, size}, buffers, name);
    if (!status && !sends) memcpy(data + done, buffers[source] + half, now);
  }
  if (!status) status = team_sync(current_team, name);
  if (buffer) heap_free(buffer);
  return status;
}

Status collective_broadcast(void *data, size_t size, int source, bool needs_status) {
  const char *name = "CO_BROADCAST";
  profile_operation(size);
  if (size > MESSAGE_BYTES) return broadcast_large(data, size, source, name);
  bool follows_broadcast =
      current_team->round && current_team->round == current_team->last_broadcast_round;
  if (follows_broadcast && !needs_status && size && size <= RELAY_BYTES)
    return collective_relay(data, size, source);
  Status status = team_meet(current_team, data, size, name);
  current_team->last_broadcast_round = current_team->round;
  if (!status && size && source != current_team->me)
    memcpy(data, team_message(current_team, source), size);
  return status;
}
