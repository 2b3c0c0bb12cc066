// RUN: %check-marks %s
// The worker keeps a pointer to the settings, and runs a method of its own in a std::thread.
#include <cstdio>
#include <cstdlib>
#include <functional>
#include <thread>
#include <unistd.h>

struct Settings {
  int count = 10;
  int floor = 0;
};

class Summer {
public:
  explicit Summer(Settings *settings) : settings_(settings) {}
  long run() {
    std::thread helper(std::bind(&Summer::work, this));
    helper.join();
    return total_;
  }

private:
  void work() {
    for (int i = 0; i < settings_->count; i++)
      if (i >= 0)
        total_ += i;
  }
  Settings *settings_;
  long total_ = 0;
};

int main(int argc, char **argv) {
  Settings settings;
  for (int letter; (letter = getopt(argc, argv, "n:f:")) != -1;) {
    if (letter == 'n')
      settings.count = std::atoi(optarg);
    else if (letter == 'f')
      settings.floor = std::atoi(optarg); // unused: settings.floor
  }
  std::printf("%ld\n", Summer(&settings).run());
}
