// RUN: %check-marks %s
// flags: -std=c++20
// A write through a reference reaches what it names; a write to a copy does not.
struct Point { int x, y; };

void through_reference(Point &point, int y) { point.y = y; } // used: y
int through_copy(Point &point, int y) { // unused: y
  Point copy = point;
  copy.y = y;
  return copy.x;
}

int chosen(bool first) { // used: first
  int a = 0, b = 0;
  (first ? a : b) = 1;
  return a;
}

struct Handle { int &target; };
int copied_reference_member(int value) { // used: value
  int cell = 0;
  Handle handle{cell}, copy = handle;
  copy.target = value;
  return cell;
}

int binding_by_reference(int value) { // used: value
  Point point{0, 0};
  auto &[x, y] = point;
  y = value;
  return point.y;
}
int binding_by_copy(int value) { // unused: value
  Point point{0, 0};
  auto [x, y] = point;
  y = value;
  return point.y + x;
}

int binding_copies_array(int value) { // used: value
  int pair[2] = {0, value};
  auto [first, second] = pair;
  pair[1] = 0;
  return second;
}

int loop_by_reference(int step) { // used: step
  int cells[2] = {1, 2};
  for (int &cell : cells) cell += step;
  return cells[0];
}
int loop_by_copy(int step) { // unused: step
  int cells[2] = {1, 2};
  for (int cell : cells) cell += step;
  return cells[0];
}

int member_pointer(int value, bool across) { // used: value, across
  Point point{value, 0};
  int Point::*member = across ? &Point::x : &Point::y;
  return point.*member;
}
int member_pointer_spares_others(int value) { // used: value
  Point point{value, 2};
  int Point::*member = &Point::y;
  point.*member = 0;
  return point.x;
}
