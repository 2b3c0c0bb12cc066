// RUN: %check-marks %s
// Results that come along with a wanted one, and copies that cost nothing to keep.
#include <stdio.h>

static unsigned second_register(void) {
  unsigned first, second; // quiet(idiom): first
  __asm__("" : "=r"(first), "=r"(second));
  unsigned third = second + 1; // unused: third
  return second;
}

struct scanner {
  int last, at, width;
};

static int next(struct scanner *scanner, char **argv) {
  scanner->width = argv[2][0];                       // unused: scanner->width
  int letter = scanner->last = argv[1][scanner->at]; // quiet(idiom): scanner->last
  return letter;
}

struct job {
  char *source, *target;
};

static void announce(struct job job) { puts(job.source); } // quiet(idiom): job.target

int main(int argc, char **argv) {
  struct scanner scanner = {0};
  struct job job = {argv[3], argv[4]};
  announce(job);
  printf("%d %u %s\n", next(&scanner, argv), second_register(), job.target);
}
