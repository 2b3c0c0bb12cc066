// A thread runs a member function, and another a lambda with a reference.
#include <stdio.h>
#include <stdlib.h>
#include <thread>
#include <unistd.h>

struct Settings {
  int rounds = 1, step = 1, batch = 1;
};
struct Worker {
  const Settings *settings;
  void run() const { printf("%d\n", settings->rounds); }
};

int main(int argc, char **argv) {
  Settings settings;
  for (int letter; (letter = getopt(argc, argv, "r:s:b:")) != -1;) {
    if (letter == 'r')
      settings.rounds = atoi(optarg); // used: settings.rounds
    else if (letter == 's')
      settings.step = atoi(optarg); // used: settings.step
    else if (letter == 'b')
      settings.batch = atoi(optarg); // unused: settings.batch
  }
  Worker worker{&settings};
  std::thread(&Worker::run, &worker).join();
  std::thread([&settings] { printf("%d\n", settings.step); }).join();
}

// RUN: %check-marks %s
