// A value stored under one constant key cannot be read under another.
#include <map>
#include <string>

int other_key(int lost) {  // unused: lost
  std::map<std::string, int> table;  // may: table[*
  table["red"] = 1;
  table["green"] = lost;
  return table["red"];
}

int same_key(int kept) {
  std::map<std::string, int> table;
  table["red"] = 1;
  table["red"] = kept;
  return table["red"];
}

bool any_key(const std::string &key, int maybe) {
  std::map<std::string, int> table{{"red", 1}, {"green", maybe}};
  return table.at(key) > 1;
}

// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
