// Tasks wait in a queue as std::function.
#include <functional>
#include <queue>
#include <stdio.h>
#include <stdlib.h>
#include <thread>
#include <unistd.h>

struct Settings {
  int rounds = 1, batch = 1;
};
struct Pool {
  std::queue<std::function<void()>> tasks;
  void serve() {
    for (; !tasks.empty(); tasks.pop())
      tasks.front()();
  }
};

int main(int argc, char **argv) {
  Settings settings;
  Pool pool;
  pool.tasks.push([&settings] { printf("%d\n", settings.rounds); });
  for (int letter; (letter = getopt(argc, argv, "r:b:")) != -1;) {
    if (letter == 'r')
      settings.rounds = atoi(optarg); // used: settings.rounds
    else if (letter == 'b')
      settings.batch = atoi(optarg); // unused: settings.batch
  }
  std::thread([&pool] { pool.serve(); }).join();
}

// RUN: %check-marks %s
