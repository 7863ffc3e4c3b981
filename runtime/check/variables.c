// With -coarray-check, lowered source names each coarray and its lower bounds before it offers it.
#include "check/variables.h"

#include "check/reports.h"
#include "lowered/face.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

typedef struct Named {
  struct Named *next;
  char name[LONGEST_NAME / 2];
  int64_t lower[MAX_RANK];
  View view;
} Named;

static Named next_offer, *all;
static char offers[sizeof((Deed *)NULL)->text];

void coracle_name_coarray(const char *name, int64_t length, const int64_t *lower, int64_t rank) {
  next_offer.name[0] = 0;
  append(next_offer.name, sizeof next_offer.name, "%.*s", (int)length, name);
  memcpy(next_offer.lower, lower, (size_t)rank * sizeof *lower);
}

static void remember(const Named *offered) {
  for (Named **link = &all, *named; (named = *link);) {
    const Coarray *coarray = coarray_holding(named->view.base);
    if (offers[0] || (coarray && coarray->base == named->view.base)) {
      link = &named->next;
    } else {
      *link = named->next;
      free(named);
    }
  }
  Named *named = private_allocate(1, sizeof *named);
  *named = *offered;
  named->next = all;
  all = named;
}

// The name is left out, as corresponding coarrays may be dummy arguments with different ones.
void check_offer(const View *coarray, const int64_t *cobounds, int64_t count) {
  next_offer.view = *coarray;
  if (next_offer.name[0]) remember(&next_offer);
  append(offers, sizeof offers, "%s %zu-byte elements ", offers[0] ? " and" : " of",
         coarray->type.size);
  for (int d = 0; d < coarray->rank; d++) {
    int64_t extent = (int64_t)coarray->dimensions[d].extent,
            lower = next_offer.name[0] ? next_offer.lower[d] : 1;
    append(offers, sizeof offers, "%s%" PRId64 ":%" PRId64 "%s", d ? "," : "(", lower,
           lower + extent - 1, d + 1 < coarray->rank ? "" : ")");
  }
  for (int i = 0; i < count; i++)
    append(offers, sizeof offers, "%s%" PRId64, i == 0 ? "[" : i % 2 ? ":" : ",", cobounds[i]);
  append(offers, sizeof offers, ":*]");
  next_offer.name[0] = 0;
}

void describe_offers(char *text, size_t size) {
  if (offers[0]) append(text, size, "%s", offers);
  offers[0] = 0;
}

static bool name_element(const Named *named, const Location *location, char *name) {
  const Coarray *coarray = coarray_holding(named->view.base);
  if (!coarray || coarray->base != named->view.base) return false;
  size_t distance = (uintptr_t)location->address - (uintptr_t)coarray->on_image[location->owner];
  if (distance >= coarray->size) return false;
  append(name, LONGEST_NAME, "%s", named->name);
  size_t position = distance / named->view.type.size;
  for (int d = 0; d < named->view.rank; position /= named->view.dimensions[d++].extent) {
    int64_t subscript = named->lower[d] + (int64_t)(position % named->view.dimensions[d].extent);
    append(name, LONGEST_NAME, "%s%" PRId64 "%s", d ? "," : "(", subscript,
           d + 1 < named->view.rank ? "" : ")");
  }
  return true;
}

void name_variable(const Location *location, char name[LONGEST_NAME]) {
  for (const Named *named = all; named; named = named->next)
    if (name_element(named, location, name)) return;
  if (is_in_shared_slice(location->address))
    strcpy(name, "an allocated component or target");
  else if (!static_on(location->address, world.me) || !name_static(location->address, name))
    strcpy(name, "a variable");
}
