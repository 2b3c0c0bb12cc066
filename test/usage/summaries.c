// RUN: %check-marks %s
// Each call gets what its own arguments give, through memory and recursion too.
#include <stdio.h>
#include <stdlib.h>

static void set(int *to, int value) { *to = value; }
int one_setter(int kept,
               int lost) { // unused: lost
  int a, b;                // may: b
  set(&a, kept);
  set(&b, lost);
  return a;
}

int callee_overwrites(int lost) { // unused: lost
  int x = lost;
  set(&x, 1);
  return x;
}

static void maybe_set(int *to, int when) {
  if (when)
    *to = 1;
}
int callee_may_overwrite(int kept, int when) { // used: kept, when
  int x = kept;
  maybe_set(&x, when);
  return x;
}

static int pong(int n, int carried, int *sum);
static int ping(int n, int carried, int *sum) { return n ? pong(n - 1, carried + 1, sum) : 0; }
static int pong(int n, int carried, int *sum) {
  *sum += n;
  return ping(n, carried * 2, sum);
}
int mutual(int n,
           int seed) { // unused: seed
  int sum = 0;
  ping(n, seed, &sum);
  return sum;
}

static int rotate(int n, int a, int b, int c) { return n ? rotate(n - 1, b, c, a) : a; }
int rotated(int n, int c) { return rotate(n, 0, 0, c); } // used: c

static void shout(void) { puts("!"); }
static void think(void) {}
void guarded_calls(int loud,  // used: loud
                   int mute) { // unused: mute
  if (loud)
    shout();
  if (mute)
    think();
}

static void check(int ok) {
  if (!ok)
    exit(1);
}
void may_not_return(int ok) { check(ok); } // used: ok

static int sum_from(const int *values, int n) { return n ? *values + sum_from(values + 1, n - 1) : 0; }
int walked_by_recursion(int last) { // used: last
  int values[20] = {[19] = last};
  return sum_from(values, 20);
}

static int first(int a, int b) { return a; } // quiet(signature): b
static int second(int a, int b) { return b; }
int through_pointer(int which, int a, int b) { return (which ? first : second)(a, b); } // used: which
