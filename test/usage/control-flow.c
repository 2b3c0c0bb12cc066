// RUN: %check-marks %s
// A branch matters if something used depends on it, in loops that never end and in tangled ones.
#include <setjmp.h>
#include <stdio.h>

void serve(int chatty, // used: chatty
           int idle) { // unused: idle
  for (int spins = 0;;) { // may: spins
    if (chatty)
      puts("tick");
    if (idle)
      spins++;
    puts("tock");
  }
}

int tangled(int enter, int rounds, // used: enter, rounds
            int bias) {            // unused: bias
  int total = 0, drift = 0;        // may: drift
  if (enter)
    goto middle;
top:
  total += 2;
middle:
  if (bias > 3)
    drift++;
  if (rounds-- > 0)
    goto top;
  return total;
}

int first_round_always_runs(int n) { // used: n
  int total = 0;
  do
    total++;
  while (total < n);
  return total;
}

int after_return(int value,
                 int late) { // unused: late
  return value;
  puts(late ? "late" : "early");
}

static jmp_buf rescue;
static int progress;
static void fail(void) { longjmp(rescue, 1); }
int survives_longjmp(int stage) { // used: stage
  if (setjmp(rescue))
    return progress;
  progress = stage;
  fail();
  progress = 0;
  return 0;
}
