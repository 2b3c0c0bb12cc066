// RUN: %check-marks %s
// flags: -std=c++20
// A handler sees memory as it was at the throw, and a thrown value is data.
void may_throw();
void cannot_throw() noexcept;

int seen_by_handler(int value) { // used: value
  int cell = value;
  try {
    may_throw();
    cell = 0;
  } catch (...) {
  }
  return cell;
}
int overwritten_first(int value) { // unused: value
  int cell = value;
  try {
    cell = 0;
    may_throw();
  } catch (...) {
  }
  return cell;
}
int nothing_throws(int value) { // unused: value
  int cell = value;
  try {
    cannot_throw();
    cell = 0;
  } catch (...) {
  }
  return cell;
}

void decides_a_throw(bool bad) { if (bad) throw 1; } // used: bad

struct Error { int code; };
int thrown_value(int code) { // used: code
  try {
    throw Error{code};
  } catch (const Error &error) {
    return error.code;
  }
}

int thrown_address(int value) { // used: value
  int cell = 0;
  try {
    throw &cell;
  } catch (int *address) {
    *address = value;
  }
  return cell;
}

static void set_for_a_while(int &cell, int value) {
  cell = value;
  may_throw();
  cell = 0;
}
int callee_is_cut_short(int value) { // used: value
  int cell = 0;
  try {
    set_for_a_while(cell, value);
  } catch (...) {
  }
  return cell;
}

struct Rollback {
  int *target, value;
  ~Rollback() { *target = value; }
};
int unwinding(int value) { // used: value
  int cell = 0;
  try {
    Rollback rollback{&cell, value};
    may_throw();
    rollback.value = 0;
  } catch (int) {
  }
  return cell;
}

struct HalfMade {
  Rollback rollback;
  HalfMade(int *cell, int value) : rollback{cell, value} { // used: value
    may_throw();
    rollback.value = 0;
  }
};

int passes_inner_handler(int value) { // used: value
  int cell = 0;
  try {
    try {
      cell = value;
      may_throw();
      cell = 0;
    } catch (char) {
      cell = 1;
    }
  } catch (int) {
  }
  return cell;
}

static int fail() { throw 1; }
int half_made_array(int value) { // used: value
  int cell = 0;
  try {
    Rollback both[] = {{&cell, value}, {&cell, fail()}};
    both[0].value = 0;
  } catch (...) {
  }
  return cell;
}
