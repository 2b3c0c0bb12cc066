// RUN: %check-marks %s -std=c++20
// Code that runs although no statement calls it.
#include <cstdio>

static int depth;
struct Failure { ~Failure() { std::printf("%d\n", depth); } };
static int leavesHandler(int value) { // used: value
  for (;;) {
    try {
      throw Failure();
    } catch (...) {
      depth = value;
      break;
    }
  }
  return depth = 0;
}

static int mode;
static int reset() { return mode = 7; }
static int once() { static int done = reset(); return done; }
static int startsEarly(bool early) { // used: early
  if (early)
    once();
  mode = 0;
  return once() + mode;
}

struct Shape;
static Shape *watched;
static void report();
struct Reporter { ~Reporter() { report(); } };
struct Shape {
  int sides = 0;
  Reporter last;
  virtual int count() { return sides; }
  virtual ~Shape() = default;
};
struct Circle : Shape { int count() override { return 0; } };
static void report() { std::printf("%d\n", watched->count()); }
static void destroysMember(int sides) { // used: sides
  Circle circle;
  circle.sides = sides;
  watched = &circle;
}

struct Ticket {
  int number;
  explicit Ticket(int number) : number(number) {}
  Ticket(const Ticket &other) : number(other.number) {}
  ~Ticket() { std::printf("%d\n", number); }
};
struct Angry { ~Angry() noexcept(false) { throw 0; } };
static Ticket issue(int number) { // used: number
  Angry angry;
  return Ticket(number);
}
static Ticket named(int number) {
  Ticket made(number); // used: made
  return made;
}

static int *slot;
struct Pinned {
  int value = 0;
  Pinned() { slot = &value; }
  Pinned(Pinned &&) = delete;
};
static int writesPinned(Pinned pinned, int value) { // used: value
  pinned.value = value;
  return *slot;
}

constexpr int pad(int width, bool wide, int more) { return wide ? width + more : width; } // used: more
static int grid[2];
template <int *Cell> int peek() { return *Cell; }
static int readsByTemplate(int value) { // used: value
  grid[1] = value;
  return peek<&grid[1]>();
}

int main(int argc, char **) {
  try {
    Ticket ticket = issue(argc);
    ticket.number = 0;
  } catch (int) {
  }
  named(argc);
  destroysMember(argc);
  constexpr int fixed = pad(1, true, 2);
  return leavesHandler(argc) + startsEarly(argc > 1) + writesPinned(Pinned(), argc) +
         pad(argc, false, 0) + fixed + readsByTemplate(argc);
}
