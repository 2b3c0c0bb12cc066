// The settings are shared with a renderer, and a deleter reads one of them.
#include <memory>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct Settings {
  int width = 1, depth = 1, last = 1;
};
struct Renderer {
  std::weak_ptr<const Settings> settings;
  void draw() const { printf("%d\n", settings.lock()->width); }
};

int main(int argc, char **argv) {
  std::shared_ptr<Settings> settings(new Settings, [](Settings *old) {
    printf("%d\n", old->last);
    delete old;
  });
  Renderer renderer{settings};
  for (int letter; (letter = getopt(argc, argv, "w:d:l:")) != -1;) {
    if (letter == 'w')
      settings->width = atoi(optarg); // used: settings->width
    else if (letter == 'd')
      settings->depth = atoi(optarg); // unused: settings->depth
    else if (letter == 'l')
      settings->last = atoi(optarg); // used: settings->last
  }
  renderer.draw();
}

// RUN: %check-marks %s
