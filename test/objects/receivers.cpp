// RUN: %check-marks %s
// Calls on one receiver agree on its type. No single channel both returns a secret and prints it.
#include <cstdio>
#include <memory>
#include <new>

namespace {
struct Channel {
  virtual int fetch(int token) const { return token; }
  virtual void emit(int) const {}
  void echo(int token) const { emit(fetch(token)); }
  virtual ~Channel() = default;
};
struct Console : Channel {
  int fetch(int) const override { return 0; }
  void emit(int value) const override { std::printf("%d\n", value); }
};
struct Counted {
  virtual int count() const { return 1; }
  virtual ~Counted() = default;
};
struct SecondBase : Counted, Console {
  void emit(int value) const override { std::printf("+%d\n", value); }
};

void deliver(const Channel &to, int value) { to.emit(value); }
void relay(const Channel *from, const Channel *to, int value) { to->emit(from->fetch(value)); }
std::unique_ptr<Channel> open(bool console) {
  if (console)
    return std::make_unique<Console>();
  return std::make_unique<Channel>();
}
} // namespace

void one_receiver(bool console, int secret) { // proved: secret // used: console
  Channel silent;
  Console loud;
  const Channel *channel = console ? &loud : &silent;
  channel->emit(channel->fetch(secret));
}

void two_receivers(bool console, int secret) { // used: secret
  Channel silent;
  Console loud;
  const Channel *channel = console ? &loud : &silent;
  int value = channel->fetch(secret);
  channel = console ? &silent : &loud;
  channel->emit(value);
}

void across_functions(bool console, int secret) { // proved: secret
  Channel silent;
  Console loud;
  const Channel &channel = console ? loud : silent;
  deliver(channel, channel.fetch(secret));
}

void through_this(bool console, int secret) { // proved: secret
  open(console)->echo(secret);
}

void by_call_site(int shown, int hidden) { // used: shown // proved: hidden
  deliver(Console(), shown);
  deliver(Channel(), hidden);
}

void as_parameters(bool console, int same, int crossed) { // proved: same // used: crossed
  Channel silent;
  Console loud;
  const Channel *channel = console ? &loud : &silent;
  relay(channel, channel, same);
  relay(channel, console ? &silent : &loud, crossed);
}

void second_base(bool console, int secret, int shown) { // proved: secret // used: shown
  Channel silent;
  SecondBase loud;
  const Channel *channel = &silent;
  if (console)
    channel = &loud;
  channel->emit(channel->fetch(secret) + shown);
}

void each_in_turn(int secret) { // used: secret
  Channel silent;
  Console loud;
  const Channel *channels[] = {&silent, &loud};
  int value = 0;
  for (const Channel *channel : channels) {
    channel->emit(value);
    value = channel->fetch(secret);
  }
}

// One address, and two objects that live there in turn.
void storage_reused(int secret) { // used: secret
  alignas(Console) char storage[sizeof(Console)];
  Channel *channel = new (storage) Channel;
  int value = channel->fetch(secret);
  channel->~Channel();
  channel = new (storage) Console;
  channel->emit(value);
}

static void rebuild(Channel *channel, int secret) {
  int value = channel->fetch(secret);
  channel->~Channel();
  (new (channel) Console)->emit(value);
}
void storage_reused_by_callee(int secret) { // used: secret
  alignas(Console) char storage[sizeof(Console)];
  rebuild(new (storage) Channel, secret);
}
