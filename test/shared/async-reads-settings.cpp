// The task reads one setting, and hands back a pointer to another.
#include <future>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct Limits {
  int depth = 1;
};
struct Settings {
  int rounds = 1, batch = 1;
  Limits limits;
};

int main(int argc, char **argv) {
  Settings settings;
  for (int letter; (letter = getopt(argc, argv, "r:b:d:")) != -1;) {
    if (letter == 'r')
      settings.rounds = atoi(optarg); // used: settings.rounds
    else if (letter == 'b')
      settings.batch = atoi(optarg); // unused: settings.batch
    else if (letter == 'd')
      settings.limits.depth = atoi(optarg); // used: settings.limits.depth
  }
  auto twice = std::async(std::launch::async, [&] { return 2 * settings.rounds; });
  auto limits = std::async([](Settings *all) { return &all->limits; }, &settings);
  printf("%d %d\n", twice.get(), limits.get()->depth);
}

// RUN: %check-marks %s
