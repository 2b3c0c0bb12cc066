// RUN: %check-marks %s
// flags: -std=c++20
// A destructor runs on every way out of its object's life, and no earlier.
struct Restore {
  int *target, value;
  ~Restore() { *target = value; }
};

int at_end_of_scope(int value) { // used: value
  int cell = 0;
  {
    Restore restore{&cell, value};
    cell = 1;
  }
  return cell;
}
int changed_before_the_end(int value) { // unused: value
  int cell = 0;
  {
    Restore restore{&cell, value};
    restore.value = 1;
  }
  return cell;
}

int temporary(int value) { // used: value
  int cell = 0;
  Restore{&cell, value};
  return cell;
}
int temporary_ends_at_once(int value) { // unused: value
  int cell = 0;
  {
    Restore{&cell, value};
    cell = 1;
  }
  return cell;
}
int extended_temporary(int value) { // used: value
  int cell = 0;
  {
    [[maybe_unused]] const Restore &restore = Restore{&cell, value};
    cell = 1;
  }
  return cell;
}

int conditional_temporary(bool wanted) { // used: wanted
  int cell = 0;
  (void)(wanted && (Restore{&cell, 1}, true));
  return cell;
}

int left_by_goto(int value) { // used: value
  int cell = 0;
  {
    Restore restore{&cell, value};
    cell = 1;
    goto done;
  }
done:
  return cell;
}

static void change(Restore restore, int value) { restore.value = value; }
int parameter_is_destroyed(int value) { // used: value
  int cell = 0;
  change(Restore{&cell, 0}, value);
  return cell;
}

struct Outer { Restore first, second; };
int members_end_in_reverse(int first) { // used: first
  int cell = 0;
  { Outer outer{{&cell, first}, {&cell, 0}}; }
  return cell;
}
