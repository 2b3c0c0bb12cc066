// RUN: %check-marks %s
// flags: -std=c++20
// A capture by copy is taken when the lambda is made, and one by reference is read when it runs.
int writes_reference(int value) { // used: value
  int total = 0;
  [&] { total += value; }();
  return total;
}
int writes_copy(int value) { // unused: value
  int total = 0;
  [=]() mutable { total += value; }();
  return total;
}

int reads_late(int value) { // used: value
  int cell = 0;
  auto get = [&cell] { return cell; };
  cell = value;
  return get();
}
int reads_early(int value) { // unused: value
  int cell = 0;
  auto get = [cell] { return cell; };
  cell = value;
  return get();
}

int keeps_state(int start) { // used: start
  auto next = [count = start]() mutable { return count++; };
  next();
  return next();
}

int nested_and_generic(int value) { // used: value
  return [&](auto step) { return [&] { return value + step; }(); }(1);
}

int as_function_pointer(int value) { // used: value
  int (*identity)(int) = [](auto given) { return given; };
  return identity(value);
}

struct Counter {
  int count;
  void set(int value) { [this, value] { count = value; }(); }               // used: value
  void set_on_copy(int value) { [*this, value]() mutable { count = value; }(); } // unused: value
};

template <class... Values> int total(Values... values) {
  return [... copies = values] { return (copies + ...); }();
}
int captured_pack(int value) { return total(1, value); } // used: value
