// Each thread gets its own copy of the settings.
#include <stdio.h>
#include <stdlib.h>
#include <thread>
#include <unistd.h>
#include <vector>

struct Settings {
  int rounds = 1, batch = 1;
};

static void work(Settings settings) { printf("%d\n", settings.rounds); }

int main(int argc, char **argv) {
  Settings settings;
  for (int letter; (letter = getopt(argc, argv, "r:b:")) != -1;) {
    if (letter == 'r')
      settings.rounds = atoi(optarg); // used: settings.rounds
    else if (letter == 'b')
      settings.batch = atoi(optarg); // unused: settings.batch
  }
  std::vector<std::thread> threads;
  for (int i = 0; i < 2; i++)
    threads.emplace_back(work, settings);
  for (std::thread &thread : threads)
    thread.join();
}

// RUN: %check-marks %s
