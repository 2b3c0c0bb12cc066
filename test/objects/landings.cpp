// RUN: %check-marks %s
// An exception carries data to its handler. What throws is an output, and what cannot is not.
#include <cstdio>

void risky();
static int twice(int value) { return 2 * value; }
static void fail_above(int value, int limit) {
  if (value > limit)
    throw value;
}

int guards_a_harmless_call(bool verbose) { // unused: verbose
  try {
    if (verbose)
      twice(1);
    risky();
  } catch (...) {
    return 1;
  }
  return 0;
}

int guards_a_throw(bool strict, int limit) { // used: strict, limit
  try {
    if (strict)
      fail_above(1, limit);
  } catch (int) {
    return 1;
  }
  return 0;
}

int seen_only_by_the_handler(int stage) { // used: stage
  int reached = stage;
  try {
    risky();
    reached = 0;
  } catch (...) {
  }
  return reached;
}

int branch_in_the_handler(bool loud, bool idle) { // used: loud // unused: idle
  try {
    risky();
  } catch (...) {
    if (loud)
      std::puts("failed");
    if (idle)
      twice(1);
  }
  return 0;
}

int handler_repeats_the_loop(bool retry) { // used: retry
  int attempts = 0;
  for (;;) {
    ++attempts;
    try {
      risky();
      return attempts;
    } catch (...) {
      if (!retry)
        return attempts;
    }
  }
}

static void fill_then_fail(int *out, int value) {
  *out = value;
  fail_above(1, 0);
  *out = 0;
}
int written_before_the_throw(int value) { // used: value
  int result = 0;
  try {
    fill_then_fail(&result, value);
  } catch (...) {
  }
  return result;
}

// Unseen code runs, on the way to a throw, between the store and the load.
static int setting;
void configure(int value) { setting = value; } // used: value
[[noreturn]] static void give_up() {
  risky();
  throw 1;
}
int changed_on_the_way_out() {
  setting = 0;
  try {
    give_up();
  } catch (...) {
    return setting;
  }
}
