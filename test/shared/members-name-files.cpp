// Members go to ifstream and to c_str(), and their neighbours go nowhere.
#include <fstream>
#include <stdio.h>
#include <stdlib.h>
#include <string>
#include <unistd.h>

struct Settings {
  std::string input, title, theme;
  int margin = 0;
};
static Settings *settings;

int main(int argc, char **argv) {
  settings = new Settings;
  for (int letter; (letter = getopt(argc, argv, "i:t:h:s:")) != -1;) {
    if (letter == 'i')
      settings->input = optarg; // used: settings->input
    else if (letter == 't')
      settings->title = optarg; // used: settings->title
    else if (letter == 'h')
      settings->theme = optarg; // unused: settings->theme
    else if (letter == 's')
      settings->margin = atoi(optarg); // unused: settings->margin
  }
  std::ifstream in(settings->input);
  printf("%s %d\n", settings->title.c_str(), in.get());
}

// RUN: %check-marks %s
