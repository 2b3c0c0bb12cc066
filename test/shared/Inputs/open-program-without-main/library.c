// The caller may read the handle that it gets, and cannot read the library's own state.
#include <stdio.h>
#include <stdlib.h>

struct handle {
  int width;
};
struct state {
  int rate, burst;
};
static struct state *state;

struct handle *library_open(void) {
  struct handle *handle = malloc(sizeof *handle);
  state = malloc(sizeof *state);
  handle->width = atoi(getenv("WIDTH")); // used: handle->width
  state->rate = atoi(getenv("RATE")); // used: state->rate
  state->burst = atoi(getenv("BURST")); // unused: state->burst
  return handle;
}

void library_run(void) { printf("%d\n", state->rate); }
