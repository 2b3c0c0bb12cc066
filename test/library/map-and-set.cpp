// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// flags: -std=c++20
// Keys are apart from values and constant keys from each other, but every key decides the order.
#include <iostream>
#include <map>
#include <set>
#include <string>
#include <unordered_map>

int keys_only(int key,     // used: key
              int value) { // unused: value
  std::unordered_map<int, int> table;
  table[key] = value;
  int sum = 0;
  for (const auto &entry : table) sum += entry.first;
  return sum;
}

int constant_keys(int width,    // used: width
                  int height) { // unused: height
  std::map<std::string, int> sizes{{"width", width}, {"height", height}};
  return sizes["width"];
}
int variable_key(const std::string &name, int width, int height) { // used: name, width, height
  std::map<std::string, int> sizes{{"width", width}, {"height", height}};
  return sizes[name];
}
int neighbour(int height) { // used: height
  std::map<std::string, int> sizes{{"width", 0}, {"height", height}};
  return (--sizes.find("width"))->second;
}

int insert_keeps_old_value(int value) { // used: value
  std::map<int, int> table;
  table[1] = value;
  table.insert({1, 0});
  table.emplace(1, 0);
  table.try_emplace(1, 0);
  return table[1];
}

int key_decides_order(int key) { // used: key
  std::map<int, int> table;
  table[key] = 1;
  table[5] = 2;
  return table.begin()->second;
}
int erased_key(int key) { // used: key
  std::map<int, int> table{{1, 5}};
  table.erase(key);
  return table[1];
}
void missing_key_throws(int key) { // used: key
  std::map<int, int> table{{1, 5}};
  (void)table.at(key);
}

std::size_t duplicates_merge(int key) { return std::set<int>{1, key}.size(); } // used: key
bool wrong_set(int key) { // unused: key
  std::set<int> seen, done;
  seen.insert(key);
  return done.empty();
}

struct Order {
  bool descends;
  bool operator()(int a, int b) const { return descends ? b < a : a < b; }
};
int own_comparator(bool descends) { // used: descends
  return *std::set<int, Order>({1, 2}, Order{descends}).begin();
}

long end_taken_early(int key) { // used: key
  std::set<int> keys{1};
  auto first = keys.begin(), last = keys.end();
  keys.insert(key);
  return std::distance(first, last);
}

int pair_converts_key(int value) { // used: value
  std::map<int, int> table;
  table.insert(std::pair<bool, int>(2, value));
  return table[1];
}
int comparator_converts_key(int value) { // used: value
  std::map<int, int, std::less<bool>> table;
  table[1] = value;
  return table[2];
}

int key_is_only_looked_up() {
  std::map<std::string, int> table;
  for (std::string word; std::cin >> word;)
    table.emplace(word, 1);  // used: table*
  return table["x"];
}
