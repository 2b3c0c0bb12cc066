// RUN: %check-marks %s
// Packing is the default, so its switch only matters in that it rules the other one out.
#include <stdio.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int pack = 0, unpack = 0;
  for (int letter; (letter = getopt(argc, argv, "zd")) != -1;) {
    if (letter == 'z')
      pack = 1; // used: pack
    else if (letter == 'd')
      unpack = 1; // used: unpack
  }
  if (pack == 1 && unpack == 1) {
    fprintf(stderr, "error: -z and -d cannot go together\n");
    return 1;
  }
  puts(unpack ? "unpacking" : "packing");
}
