// RUN: %check-marks %s -std=c++17
// RUN: %if-libcxx %check-marks %s -std=c++17 -stdlib=libc++
// The library runs code of the user's, or throws, where a model could overlook it.
#include <algorithm>
#include <atomic>
#include <cstdio>
#include <functional>
#include <locale>
#include <map>
#include <memory>
#include <sstream>
#include <string>
#include <vector>

#ifdef _LIBCPP_VERSION
#define NOEXCEPT noexcept
#else
#define NOEXCEPT
#endif
struct Lease { int days; };
template <> void std::default_delete<Lease>::operator()(Lease *lease) const NOEXCEPT {
  std::printf("%d\n", lease->days);
}
void specialisesDeleter(int days) { // used: days
  std::unique_ptr<Lease>(new Lease{days});
}

namespace graph {
struct Vertex { int rank; };
bool operator<(const std::pair<int, Vertex *> &a, const std::pair<int, Vertex *> &b) {
  return a.second->rank < b.second->rank;
}
} // namespace graph
int comparesPairs(int rank) { // used: rank
  graph::Vertex a{rank}, b{1};
  std::vector<std::pair<int, graph::Vertex *>> all{{0, &a}, {1, &b}};
  std::sort(all.begin(), all.end());
  return all[0].first;
}

static int stage;
struct Noisy { ~Noisy() { std::printf("%d\n", stage); } };
static void dropsDuplicate(int value) { // used: value
  std::map<int, std::unique_ptr<Noisy>> table;
  table[0];
  std::unique_ptr<Noisy> spare(new Noisy);
  stage = value;
  table.emplace(0, std::move(spare));
  stage = 0;
}

bool keepsFunctor(int limit) { // used: limit
  std::function<bool(int, int)> test = [](int a, int) { return a > 0; };
  test = std::greater<int>();
  return test(1, limit);
}

long countsCaptures(bool copies) { // used: copies
  auto shared = std::make_shared<char>();
  std::function<void()> first = [shared] {}, second;
  if (copies)
    second = first;
  return shared.use_count();
}

void throwsOnPosition(int start,            // used: start
                      std::size_t repeat) { // used: repeat
  std::string text;                         // may: text
  text.assign("abc", start, 1);
  text.insert(0, repeat, '-');
}

char convertsElements(float code) { // used: code
  const float codes[] = {code};
  return std::string(codes, codes + 1)[0];
}

bool hasBlock(int count) { // used: count
  std::vector<char> bytes;
  bytes.resize(count > 0);
  return bytes.data();
}

struct Grouping : std::numpunct<char> {
  char do_thousands_sep() const override { return std::putchar(','); }
};
void formats(long amount) { // used: amount
  std::locale::global(std::locale(std::locale(), new Grouping));
  std::ostringstream out;
  out << amount;
}

class Version {
  int number; // used: number

public:
  explicit Version(int number) : number(number) {}
};
bool comparesBytes(std::atomic<Version> &current, int guess) { // used: guess
  Version expected(guess);
  return current.compare_exchange_weak(expected, Version(0));
}

void (*keep)(int) = dropsDuplicate;
