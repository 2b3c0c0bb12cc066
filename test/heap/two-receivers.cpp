// With two receivers the value does reach the output; only the retry count is lost.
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

void relay(bool console, int secret,  // used: secret
           int retries) {  // unused: retries
  Channel silent;
  Console loud;
  const Channel *channel = console ? &loud : &silent;
  int value = channel->fetch(secret);
  channel = console ? &silent : &loud;
  channel->emit(value);
  --retries;
}

// RUN: %check-marks %s
