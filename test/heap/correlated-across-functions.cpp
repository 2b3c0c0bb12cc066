// The two calls on one receiver stand in different functions.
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
void deliver(const Channel &channel, int value) { channel.emit(value); }
}  // namespace

void relay(bool console,
           int secret) {  // proved: secret
  Channel silent;
  Console loud;
  const Channel &channel = console ? loud : silent;
  deliver(channel, channel.fetch(secret));
}

// RUN: %check-marks %s
