// No single receiver both hands the value on and prints it.
#include <cstdio>

namespace {
struct Channel {
  virtual int fetch(int token) const { return token; }
  virtual void emit(int) const {}
  virtual ~Channel() = default;
};
struct Console : Channel {
  int fetch(int) const override { return 0; }
  void emit(int value) const override { std::printf("%d\n", value); }
};
}  // namespace

void relay(bool console,
           int secret) {  // proved: secret
  Channel silent;
  Console loud;
  const Channel *channel = console ? &loud : &silent;
  int value = channel->fetch(secret);
  channel->emit(value);
}

// RUN: %check-marks %s
