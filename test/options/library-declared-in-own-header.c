// RUN: %check-marks %s
// The program declares parts of the C library for itself. It is closed all the same, and the library
// still reads the records that it is given.
#include <stdlib.h>

struct option {
  const char *name;
  int has_arg, *flag, val;
};
struct pattern {
  char *translate;
  int no_sub;
};
extern char *optarg;
int getopt_long(int, char *const *, const char *, const struct option *, int *);
void error(int status, int number, const char *format, ...);
int regexec(const struct pattern *, const char *, size_t, void *, int);

int width, depth;

int main(int argc, char **argv) {
  static const struct option table[] = {{"width", 1, 0, 'w'}, {0}};
  struct pattern *pattern = calloc(1, sizeof *pattern);
  for (int letter; (letter = getopt_long(argc, argv, "w:d:n", table, 0)) != -1;) {
    if (letter == 'w')
      width = atoi(optarg); // used: width
    else if (letter == 'd')
      depth = atoi(optarg); // unused: depth
    else if (letter == 'n')
      pattern->no_sub = 1; // used: pattern->no_sub
    else
      error(2, 0, "unknown option");
  }
  return width + regexec(pattern, "", 0, 0, 0);
}
