// RUN: %check-marks %s
// Two calls through one pointer run the same function. No single one both returns the secret and
// prints it.
#include <stdio.h>

enum { FETCH, EMIT };
typedef int (*channel)(int request, int fetched, int emitted);

static int silent(int request, int fetched, int emitted) { return fetched; }
static int loud(int request, int fetched, int emitted) {
  printf("%d\n", emitted);
  return 0;
}

void one_pointer(int console, int secret) { // proved: secret // used: console
  channel chosen = console ? loud : silent;
  int value = chosen(FETCH, secret, 0);
  chosen(EMIT, 0, value);
}

void two_pointers(int console, int secret) { // used: secret
  channel chosen = console ? loud : silent;
  int value = chosen(FETCH, secret, 0);
  chosen = console ? silent : loud;
  chosen(EMIT, 0, value);
}

void chosen_before_a_loop(int console, int rounds, int secret) { // proved: secret
  channel chosen = silent;
  if (console)
    chosen = loud;
  for (int value = 0; rounds--;) {
    chosen(EMIT, 0, value);
    value = chosen(FETCH, secret, 0);
  }
}

void chosen_in_a_loop(int rounds, int secret) { // used: secret
  for (int value = 0; rounds--;) {
    channel chosen = rounds & 1 ? loud : silent;
    chosen(EMIT, 0, value);
    value = chosen(FETCH, secret, 0);
  }
}

void changed_in_a_loop(int rounds, int secret) { // used: secret
  channel chosen = silent;
  for (int value = 0; rounds--; chosen = loud) {
    chosen(EMIT, 0, value);
    value = chosen(FETCH, secret, 0);
  }
}

static void emit(channel to, int value) { to(EMIT, 0, value); }
static int fetch(channel from, int value) { return from(FETCH, value, 0); }

void across_functions(int console, int secret) { // proved: secret
  channel chosen = console ? loud : silent;
  emit(chosen, fetch(chosen, secret));
}

void by_call_site(int shown, int hidden) { // used: shown // proved: hidden
  emit(loud, shown);
  emit(silent, hidden);
}

static void relay(channel from, channel to, int value) { emit(to, fetch(from, value)); }

void two_parameters(int console, int same, int crossed) { // proved: same // used: crossed
  channel chosen = console ? loud : silent;
  relay(chosen, chosen, same);
  relay(chosen, console ? silent : loud, crossed);
}

// What one run leaves in a global, another may print.
static int kept;
void across_runs(int console, int secret) { // used: secret
  channel chosen = console ? loud : silent;
  chosen(EMIT, 0, kept);
  kept = chosen(FETCH, secret, 0);
}

static void bounce(channel now, channel next, int depth, int value, int secret) {
  now(EMIT, 0, value);
  if (depth)
    bounce(next, now, depth - 1, now(FETCH, secret, 0), secret);
}
void across_recursion(int depth, int secret) { // used: secret
  bounce(silent, loud, depth, 0, secret);
}
