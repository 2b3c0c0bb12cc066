// RUN: %check-marks %s
// flags: -std=c++20
// A coroutine goes on after it has returned, so all that it is given is used.
#include <coroutine>

struct Generator {
  struct promise_type {
    int value;
    Generator get_return_object() { return {std::coroutine_handle<promise_type>::from_promise(*this)}; }
    std::suspend_always initial_suspend() { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(int next) { // used: next
      value = next;
      return {};
    }
    void return_void() {}
    void unhandled_exception() {}
  };
  std::coroutine_handle<promise_type> handle;
  int next() {
    handle.resume();
    return handle.promise().value;
  }
};

static Generator once(int value) { co_yield value; } // used: value
static Generator watch(int &cell) { co_yield cell; }

int yielded(int value,   // used: value
            int spare) { // unused: spare
  return once(value).next();
}

int read_on_resuming(int value) { // used: value
  int cell = 0;
  Generator generator = watch(cell);
  cell = value;
  int result = generator.next();
  cell = 0;
  return result;
}

int captured(int value) { // used: value
  auto body = [value]() -> Generator { co_yield value; };
  return body().next();
}
