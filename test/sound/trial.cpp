// RUN: %check-marks %s -std=c++17
// A position that may throw is used, even if the string that it makes is not.
#include <string>

bool fits(int start) { // used: start
  try {
    std::string trial("text", start, 1); // unused: trial
    std::string lost = "text";           // unused: lost
  } catch (...) {
    return false;
  }
  return true;
}
