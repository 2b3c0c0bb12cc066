// RUN: %check-marks %s
// One string member of the settings is given to std::ifstream.
#include <fstream>
#include <iostream>
#include <string>

struct Settings {
  std::string path = "/dev/null";
  int heading = 0;
};

static int count_lines(const Settings &settings) {
  std::ifstream file(settings.path);
  int lines = 0;
  for (std::string line; std::getline(file, line);)
    lines++;
  return lines - 0;
}

int main(int argc, char **argv) {
  Settings settings;
  for (int i = 1; i + 1 < argc; i += 2) {
    const std::string name = argv[i];
    if (name == "--file")
      settings.path = argv[i + 1];
    else if (name == "--heading")
      settings.heading = std::stoi(argv[i + 1]); // unused: settings.heading
  }
  std::cout << count_lines(settings) << '\n';
}
