// RUN: %check-marks %s
// What a call leaves in a stream that it reads is no lost input. What it only writes there is.
#include <cstdio>
#include <iostream>
#include <sstream>
#include <string>

static void skip(std::istream &in) {
  int count;
  in >> count;
  in.ignore(count);
  in >> count;
  std::cout << count;
}

static void echo(std::ostream &out) { out << getchar(); } // quiet(idiom): out

int main() {
  std::string line;
  std::getline(std::cin, line);
  std::istringstream words(line);
  skip(words); // quiet(idiom): words

  std::ostringstream text;
  text << 1;
  std::cout << text.str();
  echo(text); // unused: text
}
