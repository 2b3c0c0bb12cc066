// flags: -DNDEBUG
// Parameters that are ignored on purpose stay quiet; the last one is a slip.
#include <assert.h>
#include <signal.h>
#include <unistd.h>

#define TRACE(...) do { } while (0)

static void on_signal(int number) { _exit(1); }
void install(void) { signal(SIGINT, on_signal); }

static int cast_away(int value, int hint) {
  (void)hint;
  return value + 1;
}
int forwards(int value, int hint) { return cast_away(value, hint); }
int marked(int value, int spare __attribute__((unused))) { return value; }

int checked(int value, int limit) {
  assert(value < limit);
  return value;
}

int traced(int value, int request) {
  TRACE("request %d", request);
  return value;
}

int configured(int value, int lanes) {
#ifdef WITH_LANES
  value *= lanes;
#endif
  return value;
}

int slip(int value,
         int scale) {  // unused: scale
  scale *= 2;
  return value;
}

// RUN: %check-marks %s
