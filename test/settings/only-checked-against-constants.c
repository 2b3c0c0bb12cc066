// Two settings are only refused or corrected; the third is tested against the data.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int level = 1, quality = 5, limit = 1;
  for (int letter; (letter = getopt(argc, argv, "l:q:m:")) != -1;) {
    if (letter == 'l')
      level = atoi(optarg); // unused: level
    else if (letter == 'q')
      quality = atoi(optarg); // unused: quality
    else if (letter == 'm')
      limit = atoi(optarg); // used: limit
  }
  if (level < 1 || level > 9) {
    fprintf(stderr, "bad level\n");
    return 2;
  }
  if (quality > 100)
    quality = 100;
  if (argc > limit) {
    fprintf(stderr, "too many arguments\n");
    return 1;
  }
  puts("ok");
}

// RUN: %check-marks %s
