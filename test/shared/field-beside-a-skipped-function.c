// A function that is skipped may read the fields that it names, so nothing is claimed of them.
#include <stdlib.h>
#include <unistd.h>

#define TEN(x) x x x x x x x x x x

struct settings {
  int width;
};
static struct settings *settings;
static int depth;

static int nested(void *context) {
  int x;
  return TEN(TEN(TEN(x =))) TEN(x =)((struct settings *)context)->width;
}

int main(int argc, char **argv) {
  settings = calloc(1, sizeof *settings);
  for (int letter; (letter = getopt(argc, argv, "w:d:")) != -1;) {
    if (letter == 'w')
      settings->width = atoi(optarg);
    else if (letter == 'd')
      depth = atoi(optarg);
  }
  return nested(settings);
}

// RUN: %exits 1 %datause check --all %s -- -w > %t
// RUN: FileCheck %s --implicit-check-not="'settings->width'" --implicit-check-not="'width'" < %t
// CHECK: warning: input 'depth' has no effect
