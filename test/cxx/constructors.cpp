// RUN: %check-marks %s
// flags: -std=c++20
// Data follows initialisers, copies and moves, and an elided copy is the object itself.
struct Box {
  int width, height;
  Box(int width, int height) : width(width), height(height) {} // used: width, height
  explicit Box(int side) : Box(side, side) {}                  // used: side
};
struct Square {
  int width, height;
  Square(int width, int height) : width(width), height(width) {} // unused: height
};

int width_only(int width,    // used: width
               int height) { // unused: height
  return Box(width, height).width;
}

struct Inherits : Box { using Box::Box; };
int inherited(int side) { return Inherits(side).height; } // used: side

struct Doubled { int once, twice = 2 * once; };
int member_initialiser(int value) { return Doubled{value}.twice; }     // used: value
int initialiser_replaced(int value) { return Doubled{value, 0}.twice; } // unused: value

struct Forgetful {
  int kept = 0, lost = 0;
  Forgetful() = default;
  Forgetful(const Forgetful &other) : kept(other.kept) {}
};
int copied(int kept,   // used: kept
           int lost) { // unused: lost
  Forgetful original;
  original.kept = kept;
  original.lost = lost;
  Forgetful copy = original;
  return copy.kept + copy.lost;
}

struct Owner {
  int value;
  explicit Owner(int value) : value(value) {}
  Owner(Owner &&other) : value(other.value) { other.value = 0; }
};
int moved_to(int value) { // used: value
  Owner from(value), to(static_cast<Owner &&>(from));
  return to.value;
}
int moved_from(int value) { // unused: value
  Owner from(value), to(static_cast<Owner &&>(from));
  return from.value;
}

struct Anchored {
  int value = 0, *self = &value;
  ~Anchored() {}
};
static Anchored anchored() { return Anchored(); }
int elided_result(int value) { // used: value
  Anchored object = anchored();
  *object.self = value;
  return object.value;
}
static int poke(Anchored object, int value) {
  *object.self = value;
  return object.value;
}
int elided_argument(int value) { return poke(Anchored(), value); } // used: value

struct Padded { Padded() {} int word = 0; char byte = 0; };
struct InPadding : Padded { char tail; };
int base_assignment_spares_padding(char tail) { // used: tail
  InPadding object;
  object.tail = tail;
  static_cast<Padded &>(object) = Padded();
  return object.tail;
}

struct Empty {};
struct Overlaid { char byte; [[no_unique_address]] Empty empty; };
int empty_member_covers_nothing(char byte) { // used: byte
  Overlaid object{byte, {}};
  object.empty = Empty{};
  return object.byte;
}
