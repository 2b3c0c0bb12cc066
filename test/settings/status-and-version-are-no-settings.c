// A count of conversions, the end of a number and a version in the data are there to be checked. A
// level is not.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void fail(const char *message) {
  fprintf(stderr, "error: %s\n", message);
  exit(2);
}

static void read_header(void) {
  for (char key[9], value[9]; scanf("%8s %8s", key, value) == 2;) {
    if (!strcmp(key, "version")) {
      int version = atoi(value); // used: version
      if (version > 4)
        fail("too new");
    }
  }
}

int main(int argc, char **argv) {
  int hours = 0;
  for (int i = 1; i + 1 < argc; i += 2) {
    if (!strcmp(argv[i], "--time")) {
      int count = sscanf(argv[i + 1], "%d", &hours); // used: count
      if (count < 1)
        fail("no time");
    } else if (!strcmp(argv[i], "--days")) {
      char *rest;
      hours = 24 * (int)strtol(argv[i + 1], &rest, 10); // used: rest
      if (*rest)
        fail("no days");
    } else if (!strcmp(argv[i], "--level")) {
      int level = atoi(argv[i + 1]); // unused: level
      if (level < 1)
        fail("no level");
    }
  }
  read_header();
  printf("%d\n", 60 * hours);
}

// RUN: %check-marks %s
