// RUN: %check-marks %s
// flags: -std=c++20
// Each base is a part of the object, and a virtual call runs the method of the type that it has then.
#include <typeinfo>

struct Left { int left = 0; virtual ~Left() {} };
struct Right {
  int right = 0;
  virtual int get() { return right; }
  virtual Right *self() { return this; }
  virtual ~Right() {}
};
struct Both : Left, Right {
  int own = 0;
  int get() override { return own; }
  Both *self() override { return this; }
};

int through_second_base(int own,    // used: own
                        int left) { // unused: left
  Both both;
  both.own = own;
  both.left = left;
  Right *right = &both;
  return right->get();
}

int covariant_result(int value) { // used: value
  Both both;
  both.right = value;
  Right *right = &both;
  return right->self()->right;
}

int down_and_across(int left, int right) { // used: left, right
  Both both;
  both.left = left;
  both.right = right;
  Right *second = &both;
  Left *first = &both;
  return static_cast<Both *>(second)->left + dynamic_cast<Right *>(first)->right;
}

int sliced(int own) { // unused: own
  Both both;
  both.own = own;
  Right slice = both;
  return slice.get();
}

int method_pointer(int own) { // used: own
  Both both;
  both.own = own;
  int (Right::*method)() = &Right::get;
  return (both.*method)();
}

bool type_is_data(bool plain) { // used: plain
  Left left;
  Both both;
  Left *chosen = plain ? &left : &both;
  return typeid(*chosen) == typeid(Left);
}
void failed_cast_throws(bool plain) { // used: plain
  Left left;
  Both both;
  (void)dynamic_cast<Both &>(plain ? left : both);
}

struct Shared { int value = 0; };
struct Writer : virtual Shared { void set(int next) { value = next; } };
struct Reader : virtual Shared { int get() { return value; } };
struct Diamond : Writer, Reader {};
int one_virtual_base(int value) { // used: value
  Diamond diamond;
  diamond.set(value);
  return diamond.get();
}

struct Eager {
  int result;
  explicit Eager(int seed) { result = derive(seed); }
  virtual int derive(int seed) { return seed; }
};
struct Constant : Eager {
  using Eager::Eager;
  int derive(int) override { return 0; }
};
int constructor_calls_its_own(int seed) { return Constant(seed).result; } // used: seed

struct Closing {
  int *target, value;
  virtual void close() { *target = value; }
  virtual ~Closing() { close(); }
};
struct Silent : Closing { void close() override {} };
int destructor_calls_its_own(int value) { // used: value
  int cell = 0;
  Closing *object = new Silent;
  object->target = &cell;
  object->value = value;
  delete object;
  return cell;
}
