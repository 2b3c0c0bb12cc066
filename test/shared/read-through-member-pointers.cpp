// A table of pointers to data members and one to a method read the settings.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct Settings {
  int width = 1, height = 1, depth = 1;
  int deep() const { return depth; }
};
static int Settings::*const shown[] = {&Settings::width, &Settings::height};
static int (Settings::*getter)() const = &Settings::deep;
static Settings *settings;

int main(int argc, char **argv) {
  settings = new Settings;
  for (int letter; (letter = getopt(argc, argv, "h:d:")) != -1;) {
    if (letter == 'h')
      settings->height = atoi(optarg); // used: settings->height
    else if (letter == 'd')
      settings->depth = atoi(optarg); // used: settings->depth
  }
  for (auto member : shown)
    printf("%d\n", settings->*member * (settings->*getter)());
}

// RUN: %check-marks %s
