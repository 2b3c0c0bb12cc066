// RUN: %check-marks %s -std=c++17
// An object that is made only to see whether that throws, beside one that is lost.
#include <string>

bool fits(int start) { // used: start
  try {
    std::string trial("text", start, 1); // quiet(idiom): trial
    std::string lost = "text";           // unused: lost
  } catch (...) {
    return false;
  }
  return true;
}
