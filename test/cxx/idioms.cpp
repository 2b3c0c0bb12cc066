// RUN: %check-marks %s
// What C++ programs leave unused on purpose is quiet, beside a twin that is not.
#include <array>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <vector>

struct Guard {
  int level;
  ~Guard() { std::printf("%d", level); }
};
void guarded(int level) { const Guard &guard = Guard{level}; }

void emptied(std::vector<int> &items) {
  auto old = std::move(items); // quiet(idiom): old
}
void copied(std::vector<int> &items) {
  auto old = items; // unused: old
  items.clear();
}

void adopted(int *raw) { // used: raw
  std::unique_ptr<int> owner(raw);
}

int operator""_first(const char *text,
                     std::size_t length) { // quiet(signature): length
  return text[0];
}

template <class T> struct Plain {
  using value_type = T;
  T *allocate(std::size_t count) { return static_cast<T *>(std::malloc(count * sizeof(T))); }
  void deallocate(T *block, std::size_t count) { std::free(block); } // quiet(signature): count
};
int allocated() { return std::vector<int, Plain<int>>{1}[0]; }

std::size_t length(const std::array<int, 3> &triple) { // quiet(idiom): triple
  return triple.size();
}

struct Edge {
  int cost;
  static int kinds() { return 1; }
  int weight() const { return 1; }
};
int by_type(Edge &edge) { return edge.kinds(); }     // quiet(idiom): edge
int by_method(Edge &edge) { return edge.weight(); }  // quiet(idiom): edge
int by_nothing(Edge &edge, int n) { return n + 1; }  // unused: edge
Edge second(int cost, int) { return {cost}; }        // quiet(marked): #2

template <class... Items> void print(Items... items) {
  int each[] = {(std::printf("%d", items), 0)...}; // quiet(idiom): each
}
void printed() { print(1, 2); }
