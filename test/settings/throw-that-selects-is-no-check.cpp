// One setting is only refused; the other throws to leave early with a result.
#include <stdexcept>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct Done { int answer; };

static int search(int strategy, int data) {
  if (strategy == 2)
    throw Done{data * 2};
  return data;
}

int main(int argc, char **argv) {
  int strategy = 1, level = 1;
  for (int letter; (letter = getopt(argc, argv, "s:l:")) != -1;) {
    if (letter == 's')
      strategy = atoi(optarg); // used: strategy
    else if (letter == 'l')
      level = atoi(optarg); // unused: level
  }
  if (level > 9)
    throw std::invalid_argument("the level must be at most 9");
  try {
    printf("%d\n", search(strategy, argc));
  } catch (const Done &done) {
    printf("%d\n", done.answer);
  }
}

// RUN: %check-marks %s
