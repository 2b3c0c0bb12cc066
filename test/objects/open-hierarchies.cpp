// RUN: %check-marks %s
// A virtual call is resolved only where every object that can reach it is in sight.
#include <cstdio>
#include <ostream>
#include <stdexcept>
#include <streambuf>
#include <thread>

struct Sink {
  virtual void take(int) {}
  virtual ~Sink() = default;
};
void adopt(Sink *sink);
Sink *lookup();

void unseen_subclass(Sink &sink, int value) { // used: value
  sink.take(value);
}

void own_object(int lost) { // proved: lost
  Sink sink;
  Sink &any = sink;
  any.take(lost);
}

static void pour(Sink &sink, int value) { sink.take(value); }
void one_caller_is_unseen(int value) { // used: value
  Sink own;
  pour(own, 0);
  pour(*lookup(), value);
}

namespace {
struct Printer : Sink {
  int width = 0;
  void take(int value) override { std::printf("%*d\n", width, value); }
};
struct Probe : Sink {
  int *out = nullptr;
  void take(int value) override { *out = value; } // used: value
};
struct Gauge : Sink {
  int *out = nullptr;
  void take(int value) override { *out = value; } // proved: value
};
struct Tap : std::streambuf {
  int mask = 0;
  int overflow(int c) override { return std::putchar(c & mask); }
};
struct Quiet : std::exception {
  const char *what() const noexcept override { return ""; }
};
void describe(const std::exception &error) { std::puts(error.what()); }
} // namespace

void escaped_object(int width) { // used: width
  Printer printer;
  printer.width = width;
  adopt(&printer);
}

Sink *returned_object() {
  int dropped; // may: dropped
  Probe probe; // may: probe, out
  probe.out = &dropped;
  static_cast<Sink &>(probe).take(0);
  return new Probe;
}

void kept_object() {
  int dropped; // may: dropped
  Gauge gauge; // may: gauge
  gauge.out = &dropped;
  static_cast<Sink &>(gauge).take(0);
}

void called_by_the_library(int mask) { // used: mask
  Tap tap;
  tap.mask = mask;
  std::ostream(&tap) << "x";
}

void object_of_the_library(const char *text) { // used: text
  describe(Quiet());
  describe(std::runtime_error(text));
}

void called_on_another_thread(int width) { // used: width
  Printer printer;
  printer.width = width;
  std::thread([&] { static_cast<Sink &>(printer).take(1); }).join();
}

namespace {
struct Announcer {
  explicit Announcer(int value) { announce(value); }
  void announce(int value) { say(value); }
  virtual void say(int value) { std::printf("%d\n", value); }
};
struct Mute : Announcer {
  using Announcer::Announcer;
  void say(int) override {}
};
} // namespace

void during_construction(int value) { // used: value
  Mute mute(value);
}
