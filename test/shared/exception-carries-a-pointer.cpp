// Handlers read settings through what was thrown.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct Settings {
  int code = 1, retries = 1, spare = 1;
};
struct Limits {
  int depth = 1;
};
struct Error {
  const Settings *settings;
};
struct Timeout : Error {};

static void fail(const Settings *settings) { throw Timeout{{settings}}; }

int main(int argc, char **argv) {
  auto *settings = new Settings;
  auto *limits = new Limits;
  for (int letter; (letter = getopt(argc, argv, "c:d:s:")) != -1;) {
    if (letter == 'c')
      settings->code = atoi(optarg); // used: settings->code
    else if (letter == 'd')
      limits->depth = atoi(optarg); // used: limits->depth
    else if (letter == 's')
      settings->spare = atoi(optarg); // unused: settings->spare
  }
  try {
    fail(settings);
  } catch (const Error &error) {
    printf("%d\n", error.settings->code * error.settings->retries);
  }
  try {
    throw limits;
  } catch (const Limits *thrown) {
    printf("%d\n", thrown->depth);
  }
}

// RUN: %check-marks %s
// flags: -std=c++17
