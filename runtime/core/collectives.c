// Data that fits a mailbox takes one round. Larger data is worked on where it lies, if every image
// can see it there. Otherwise it passes in pieces through a buffer in each image's heap, which is
// freed only after a last round shows that nobody reads it any more.
#include "core/collectives.h"

#include "core/fold.h"
#include "core/heap.h"
#include "core/meet.h"

#include <stdlib.h>

enum { PIECE_BYTES = 256 << 10, BLOCK_BYTES = 4 << 10 };

typedef struct {
  char *buffer;
  size_t size;
} Offer;

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

static bool is_receiver(int receiver) {
  return receiver == EVERY_POSITION || receiver == current_team->me;
}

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

static char *shared_address(char *data) {
  return world.shared_address ? world.shared_address(data) : NULL;
}

static bool are_all_shared(char **buffers) {
  for (int position = 0; position < current_team->size; position++)
    if (!buffers[position]) return false;
  return true;
}

// Each image reduces one share of the elements, a block at a time so that it stays in the cache.
// The result goes to every buffer, or only to the receiver's.
static void reduce_share(char **buffers, size_t count, const Operation *operation, int receiver) {
  int members = current_team->size;
  size_t size = operation->element_size, me = (size_t)current_team->me;
  size_t first = count * me / (size_t)members, end = count * (me + 1) / (size_t)members;
  size_t block = (BLOCK_BYTES + size - 1) / size;
  char *scratch = receiver > 0 ? private_allocate(block, size) : NULL;
  for (; first < end; first += block) {
    size_t now = smaller(block, end - first), offset = first * size;
    char *result = scratch ? memcpy(scratch, buffers[0] + offset, now * size) : buffers[0] + offset;
    for (int position = 1; position < members; position++)
      operation->combine(operation, result, buffers[position] + offset, now);
    for (int position = 1; position < members; position++)
      if (receiver == EVERY_POSITION || receiver == position)
        memcpy(buffers[position] + offset, result, now * size);
  }
  free(scratch);
}

static Status reduce_in_pieces(char *data, size_t count, const Operation *operation, bool receives,
                               const char *name) {
  size_t size = operation->element_size, piece = smaller(count, (PIECE_BYTES + size - 1) / size);
  char *buffer = new_buffer(piece * size, name), *buffers[current_team->size];
  Status status = STATUS_OK;
  for (size_t done = 0; done < count && !status; done += piece) {
    size_t now = smaller(piece, count - done);
    memcpy(buffer, data + done * size, now * size);
    if ((status = exchange_buffers((Offer){buffer, count * size}, buffers, name))) break;
    reduce_share(buffers, now, operation, 0);
    if ((status = team_sync(current_team, name))) break;
    if (receives) memcpy(data + done * size, buffers[0], now * size);
    status = team_sync(current_team, name);
  }
  heap_free(buffer);
  return status;
}

static __attribute__((noinline)) Status
reduce_large(char *data, size_t count, const Operation *operation, int receiver, const char *name) {
  char *buffers[current_team->size];
  Status status = exchange_buffers((Offer){shared_address(data), count * operation->element_size},
                                   buffers, name);
  if (status) return status;
  if (!are_all_shared(buffers))
    return reduce_in_pieces(data, count, operation, is_receiver(receiver), name);
  reduce_share(buffers, count, operation, receiver);
  return team_sync(current_team, name);
}

static __attribute__((noinline)) Status reduce_in_large_team(void *data, size_t count,
                                                             const Operation *operation,
                                                             int receiver, const char *name) {
  size_t size = count * operation->element_size;
  _Alignas(16) char value[MESSAGE_BYTES];
  copy_message(value, data, size);
  Fold fold;
  for (fold_begin(&fold, value, size, name); fold_next(&fold);)
    if (size) operation->combine(operation, fold.left, fold.right, count);
  if (!fold.status && is_receiver(receiver)) copy_message(data, value, size);
  return fold.status;
}

Status collective_reduce(void *data, size_t count, const Operation *operation, int receiver,
                         const char *name) {
  Team *team = current_team;
  size_t size = count * operation->element_size;
  profile_operation(size);
  if (size > MESSAGE_BYTES) return reduce_large(data, count, operation, receiver, name);
  if (is_large(team)) return reduce_in_large_team(data, count, operation, receiver, name);
  Status status = team_meet(team, data, size, name);
  if (status || !is_receiver(receiver) || size == 0) return status;
  if (team->me > 0) copy_message(data, team_message(team, 0), size);
  for (int position = 1; position < team->size; position++)
    operation->combine(operation, data, team_message(team, position), count);
  return STATUS_OK;
}

// The source fills one half of its buffer while the others read the other half.
static Status broadcast_in_pieces(char *data, size_t size, int source, const char *name) {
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

static __attribute__((noinline)) Status broadcast_large(char *data, size_t size, int source,
                                                        const char *name) {
  char *buffers[current_team->size];
  Status status = exchange_buffers((Offer){shared_address(data), size}, buffers, name);
  if (status) return status;
  if (!buffers[source]) return broadcast_in_pieces(data, size, source, name);
  if (source != current_team->me) memcpy(data, buffers[source], size);
  return team_sync(current_team, name);
}

Status collective_broadcast(void *data, size_t size, int source, bool needs_status) {
  const char *name = "CO_BROADCAST";
  profile_operation(size);
  if (size > MESSAGE_BYTES) return broadcast_large(data, size, source, name);
  bool follows_broadcast =
      current_team->round && current_team->round == current_team->last_broadcast_round;
  if (follows_broadcast && !needs_status && size && size <= RELAY_BYTES && !is_large(current_team))
    return collective_relay(data, size, source);
  Status status = team_meet(current_team, data, size, name);
  current_team->last_broadcast_round = current_team->round;
  if (!status && size && source != current_team->me)
    copy_message(data, team_message(current_team, source), size);
  return status;
}
