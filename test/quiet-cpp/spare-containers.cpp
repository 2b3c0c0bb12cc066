// RUN: %check-marks %s
// A call may need a container for a result that this caller does not want. If it has no other
// effect, or the caller adds to the container itself, work is lost.
#include <list>
#include <string>
#include <vector>

int split(const std::string &text, std::vector<int> &sizes, std::list<std::string> &words) {
  sizes.push_back(text.size());
  words.push_back(text);
  return text.size();
}

int length(const std::string &text) {
  std::vector<int> sizes;       // quiet(idiom): sizes
  std::list<std::string> words; // quiet(idiom): words
  return split(text, sizes, words);
}

int measure(const std::string &text, std::vector<int> &sizes) {
  sizes.push_back(text.size());
  return text.size();
}

int extended(const std::string &text) {
  std::vector<int> sizes; // unused: sizes
  int count = measure(text, sizes);
  sizes.push_back(count);
  return count;
}

void keep_even(const std::vector<int> &all, std::vector<int> &kept) {
  for (int each : all)
    if (each % 2 == 0)
      kept.push_back(each);
}

int first_even(const std::vector<int> &all) {
  std::vector<int> kept; // unused: kept
  keep_even(all, kept);
  return all[0];
}

int largest(const float *values, float &top) {
  top = values[0] > values[1] ? values[0] : values[1];
  return values[0] < values[1];
}

int position(const float *values) {
  float top = float(-1e18); // quiet(idiom): top
  return largest(values, top);
}
