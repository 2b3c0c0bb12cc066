// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// What a container, a string or a function object holds is followed wherever that is kept.
#include <algorithm>
#include <functional>
#include <string>
#include <vector>

struct Row {
  std::string name;
  int weight; // may: weight
};

std::size_t beside_a_string(const char *name, // used: name
                            int weight) {     // unused: weight
  std::vector<Row> rows;
  rows.push_back({name, weight});
  std::reverse(rows.begin(), rows.end());
  std::size_t letters = 0;
  for (const Row &row : rows)
    letters += row.name.size();
  return letters;
}

class Meter {
public:
  void note(double reading) { history_.push_back(reading); } // unused: reading
  void keep(int reading) { kept_.push_back(reading); }       // used: reading
  void name(const std::string &text) { name_ = text; }       // unused: text
  const int *kept() const { return kept_.data(); }

private:
  std::vector<double> history_; // may: history_
  std::vector<int> kept_;
  std::string name_; // may: name_
};

int two_targets(int called,  // used: called
                int idle) {  // unused: idle
  std::function<int()> first = [called] { return called; };
  std::function<int()> second = [idle] { return idle; };
  return first();
}

int copies_keep_their_own_state(int start) { // used: start
  std::function<int()> first = [state = start]() mutable {
    const int old = state;
    state = 0;
    return old;
  };
  std::function<int()> second = first;
  first();
  return second();
}

int reserved(int count, int fallback) { // used: count, fallback
  int result = fallback;
  std::vector<int> items; // may: items
  try {
    items.reserve(count);
    result = 0;
  } catch (...) {
  }
  return result;
}

struct Text {
  std::string own = "a";
  const char *start = own.c_str();
};
static int through_itself(Text text, int letter) { // used: letter
  text.own[0] = letter;
  return *text.start;
}
int points_into_itself(int letter) { return through_itself(Text(), letter); }
