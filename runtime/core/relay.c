// The source of a run of small broadcasts need not wait for the others after each one.
//
// Every member counts the relays it has finished in its seat. The source of relay n fills its slot
// n mod RELAY_SLOTS and then stores n in it, once every member has finished the relay that used the
// slot last. As in a round, a member writes only its own seat.
#include "core/collectives.h"
#include "core/meet.h"

static const char statement[] = "CO_BROADCAST";

// An error if some member has ended without finishing the latest relay.
static __attribute__((noinline)) Status absence(const Team *team) {
  Status status = STATUS_OK;
  for (int position = 0; position < team->size && any_image_ended(); position++) {
    ImageState state = image_state(team->images[position]);
    if (state == IMAGE_ACTIVE || atomic_load(&team->seats[position]->relays) >= team->relays)
      continue;
    if (state == IMAGE_STOPPED) return STATUS_STOPPED_IMAGE;
    status = STATUS_FAILED_IMAGE;
  }
  return status;
}

static __attribute__((noinline)) Status await_count(const Team *team, int position,
                                                    _Atomic uint64_t *count, uint64_t least) {
  Wait wait = {
      .watched = team->seats[position], .statement = statement, .image = team->images[position]};
  Status status;
  while (!(status = absence(team)) && atomic_load(count) < least) wait_more(&wait);
  wait_done(&wait);
  return status;
}

// Waits for half of the slots at once, so that the others' counts are seldom read.
static Status await_free_slot(Team *team) {
  if (team->relays - team->relays_of_slowest <= RELAY_SLOTS)
    return any_image_ended() ? absence(team) : STATUS_OK;
  team->relays_of_slowest = team->relays - RELAY_SLOTS / 2;
  Status status = STATUS_OK;
  for (int position = 0; position < team->size && !status; position++)
    status = await_count(team, position, &team->seats[position]->relays, team->relays_of_slowest);
  return status;
}

Status collective_relay(void *data, size_t size, int source) {
  Team *team = current_team;
  uint64_t number = ++team->relays;
  RelaySlot *slot = &team->seats[source]->slots[number % RELAY_SLOTS];
  bool sends = source == team->me;
  bool is_ready = !sends && !any_image_ended() && soon_reaches(&slot->number, number);
  Status status = is_ready ? STATUS_OK
                  : sends  ? await_free_slot(team)
                           : await_count(team, source, &slot->number, number);
  if (status) return status;
  if (sends) {
    slot->size = size;
    copy_message(slot->data, data, size);
    // Whoever is woken below is ordered after this by the store of the count.
    atomic_store_explicit(&slot->number, number, memory_order_release);
  } else if (slot->size == size) {
    copy_message(data, slot->data, size);
  } else {
    fatal("%s: the argument has another size on image %d", statement, team->images[source] + 1);
  }
  Seat *seat = team->seats[team->me];
  publish(&seat->relays, number);
  team_wake(team);
  return STATUS_OK;
}

void collective_check_relays(void) {
  Status status = absence(initial_team);
  if (status) fatal("%s: %s", statement, status_text(status));
}
