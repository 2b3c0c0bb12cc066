// Code that runs with no call in the source may change what a branch tests.
// RUN: %check-marks %s
#include <stdio.h>

static int ended, started;

struct Error {
  int *flag;
  ~Error() { ended = *flag = 1; }
};

static int start() { return started = 1; }
thread_local int lazy = start();

int main() {
  int after_handler = getchar();   // used: after_handler
  int through_pointer = getchar(); // used: through_pointer
  int flag = 0;
  try {
    throw Error{&flag};
  } catch (Error &) {
    ended = flag = 0;
  }
  int was_ended = ended;
  if (flag)
    printf("%d\n", through_pointer);
  if (was_ended)
    printf("%d\n", after_handler);

  int after_start = getchar(); // used: after_start
  started = 0;
  int result = lazy;
  if (started)
    printf("%d\n", after_start);

  int never = getchar(); // unused: never
  int off = 0;
  if (off)
    printf("%d\n", never);
  return result;
}
