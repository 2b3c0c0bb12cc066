// RUN: %check-marks %s
// Ways from a member array to the record around it.
#include <stddef.h>

struct entry { char key[4]; int count; char tail[4]; int last; };

static int sum(const unsigned char *bytes, size_t size) {
  int total = 0;
  for (size_t i = 0; i < size; i++)
    total += bytes[i];
  return total;
}

int from_the_first(int count) { // used: count
  struct entry entry = {"", count};
  return sum((unsigned char *)entry.key - offsetof(struct entry, key), sizeof entry);
}

int by_a_signed_step(int count, long step) { // used: count
  struct entry entry = {"", count};
  return ((struct entry *)((char *)entry.tail + step))->count;
}

int stays_inside(int count, long step) { // unused: count
  struct entry entry = {"", count};
  return *(entry.tail + step);
}
