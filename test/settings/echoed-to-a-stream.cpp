// One setting is only logged; another shapes the log, and a title is printed.
#include <iomanip>
#include <iostream>
#include <stdlib.h>
#include <unistd.h>

int main(int argc, char **argv) {
  int seed = 0, width = 1, digits = 1, fill = 1;
  const char *title = "";
  for (int letter; (letter = getopt(argc, argv, "s:w:d:t:f:")) != -1;) {
    if (letter == 's')
      seed = atoi(optarg); // unused: seed
    else if (letter == 'w')
      width = atoi(optarg); // used: width
    else if (letter == 'd')
      digits = atoi(optarg); // used: digits
    else if (letter == 't')
      title = optarg; // used: title
    else if (letter == 'f')
      fill = atoi(optarg); // used: fill
  }
  std::cerr << "seed: " << seed << '\n';
  std::cerr << std::setw(width) << 1 << '\n';
  std::cerr.precision(digits);
  std::cerr.width(fill);
  std::cerr << 1.2345 << '\n';
  std::cout << "Title: " << title << '\n';
}

// RUN: %check-marks %s
