// Both settings have getters, and one of them is called.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

class Settings {
public:
  static Settings &instance() {
    static Settings *only = new Settings;
    return *only;
  }
  int width() const { return width_; }
  int depth() const { return depth_; }
  void parse(int argc, char **argv) {
    for (int letter; (letter = getopt(argc, argv, "w:d:")) != -1;) {
      if (letter == 'w')
        width_ = atoi(optarg); // used: width_
      else if (letter == 'd')
        depth_ = atoi(optarg); // unused: depth_
    }
  }

private:
  int width_ = 1, depth_ = 1;
};

int main(int argc, char **argv) {
  Settings::instance().parse(argc, argv);
  printf("%d\n", Settings::instance().width());
}

// RUN: %check-marks %s
