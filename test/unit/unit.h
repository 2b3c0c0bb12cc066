/* What every unit test needs: cmocka, an arena, and random numbers that are the same in each run.
 */
#ifndef DU_TEST_UNIT_H
#define DU_TEST_UNIT_H

#include "support/arena.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

/* Each test starts with an empty arena and the same seed, so it does not depend on the others. */
static struct arena test_arena;
static uint64_t random_state;

static inline int start_test(void **state) {
  (void)state;
  random_state = 1;
  return 0;
}

static inline int finish_test(void **state) {
  (void)state;
  arena_free(&test_arena);
  return 0;
}

#define TEST(name) static void name(__attribute__((unused)) void **state)
#define CASE(name) cmocka_unit_test_setup_teardown(name, start_test, finish_test)

/* The high half of a linear congruential generator. */
static inline uint32_t random_below(uint32_t limit) {
  random_state = random_state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
  return (uint32_t)((random_state >> 32) * limit >> 32);
}

/* Both ends are included. */
static inline int64_t random_between(int64_t low, int64_t high) {
  return low + random_below((uint32_t)(high - low + 1));
}

static inline bool one_in(uint32_t chances) { return random_below(chances) == 0; }

#define PICK(array) ((array)[random_below(LENGTH(array))])

/* A damaged copy of the text, for the caller to free. It has no room to spare and no terminator, so
 * that a sanitizer sees a read past its end. */
static inline char *mutated(const char *text, size_t *size) {
  char *copy = memcpy(malloc(*size), text, *size);
  for (uint32_t edits = 1 + random_below(3); edits && *size > 1; edits--) {
    size_t at = random_below((uint32_t)*size - 1) + 1;
    size_t from = random_below((uint32_t)*size);
    size_t length = random_below(12) % (*size - (at > from ? at : from)) + 1;
    switch (random_below(8)) {
    case 0:
      *size = at;
      break;
    case 1:
      copy[at] = (char)random_below(256);
      break;
    case 2:
    case 3:
      memmove(copy + at, copy + at + length, *size - at - length);
      *size -= length;
      break;
    case 4:
      memmove(copy + at, copy + from, length);
      break;
    default:
      copy[at] = copy[from];
    }
  }
  return realloc(copy, *size);
}

#endif
