// RUN: %check-marks %s
// Each quiet reason, beside a slip that it must not cover.
#include <stdio.h>
#include <unistd.h>

static int ignores(int value, int hint) { // quiet(marked): hint
  (void)hint;
  return value;
}
int forwards(int value, int hint) { return ignores(value, hint); } // quiet(marked): hint

static int callback(int value, void *context) { return value; } // quiet(signature): context
int (*hook)(int, void *) = callback;

enum { DEBUG = 0 };
int debugs(int value, int level, // quiet(configuration): level
           int scale) {          // unused: scale
  if (DEBUG)
    printf("%d\n", level);
  return value;
}

#define LOG(...)
int guards_a_log(int value, int verbose) { // quiet(configuration): verbose
  if (verbose)
    LOG("value");
  return value;
}

int stub(int request) { return 0; } // quiet(idiom): request

struct header { int count, version; };
int reads_a_record(FILE *in) {
  struct header header;
  return fread(&header, sizeof header, 1, in) ? header.count : 0; // quiet(idiom): header.version
}

int skips_a_heading(FILE *in) {
  char heading[80], city[80];
  fgets(heading, sizeof heading, in); // quiet(idiom): heading
  fgets(city, sizeof city, in);       // unused: city
  return getc(in);
}

void sinks_a_status(void) {
  long written = write(1, "!", 1); // quiet(idiom): written
}

static int divide(int a, int b, int *rest) { // quiet(idiom): rest
  *rest = a % b;
  return a / b;
}
int wants_one_result(int a, int b) {
  int rest; // quiet(idiom): rest
  return divide(a, b, &rest);
}

// NOLINTNEXTLINE(datause)
int silenced(int value, int spare) { // quiet(suppressed): spare
  int twice = spare * 2;             // quiet(follows): twice
  return value + 1;
}
int other_check(int value, int spare) { return value + 1; } // unused: spare // NOLINT(other)

int main(int argc, char **argv) { // quiet(signature): argc
  const char *name = argv[0];     // quiet(idiom): name
  const char *path = argv[1];     // unused: path
}

int next_length(void);
int skips_a_length(void) {
  int length;  // quiet(idiom): length
  if ((length = next_length()) < 0)
    return 1;
  return 0;
}
