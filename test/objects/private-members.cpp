// RUN: %check-marks %s
// RUN: %exits 1 %datause check %s | FileCheck %s
// CHECK: note: 'cutoff_' flows into 'copy.cutoff_' here
// CHECK: note: 'copy.cutoff_' is never read after this
// A private member is read only by the code that names it, wherever its object gets to.
#include <cstdio>

class Filter {
public:
  Filter(int gain,    // used: gain
         int cutoff,  // quiet(follows): cutoff
         short order) // unused: order
      : gain_(gain), cutoff_(cutoff), order_(order) {}
  int apply(int sample) {
    order_ += 1;
    return sample * gain_;
  }

private:
  int gain_;
  int cutoff_; // may: cutoff_, order_
  short order_;
};

void publish(const Filter &filter);
void escapes(int gain, int cutoff) { // used: gain // unused: cutoff
  Filter filter(gain, cutoff, 0);
  Filter copy = filter;
  publish(copy);
}

class History {
public:
  void record(int slot, int value) { values_[slot] = value; } // unused: slot, value
  void tag(int slot, int value) { tags_[slot] = value; }      // used: slot, value
  int first_tag() const { return tags_[0]; }

private:
  int values_[4], tags_[4]; // may: values_
  char last_ = 0;           // may: last_
};

class Chained {
public:
  void set(int value) { first_ = value; } // used: value
  void shift() { second_ = first_; }
  int get() const { return second_; }

private:
  int first_, second_;
};

class ReadElsewhere {
public:
  void set(int value) { value_ = value; } // used: value
  int get() const;

private:
  int value_;
};

class Befriended {
public:
  void set(int value) { value_ = value; } // used: value
  friend int peek(const Befriended &);

private:
  int value_;
};

class Lent {
public:
  void set(int value) { value_ = value; } // used: value
  const int &view() const { return value_; }

private:
  int value_;
};

class Pointed {
public:
  void set(int value) { value_ = value; } // used: value
  static int Pointed::*member() { return &Pointed::value_; }

private:
  int value_;
};

class Point {
public:
  Point(float x, float y) : x_(x), y_(y) {} // used: y
  const float *data() const { return &x_; }

private:
  float x_, y_;
};

class Saved {
public:
  explicit Saved(int value) : value_(value) {} // used: value

private:
  int value_;
};
struct Archive {
  Saved saved;
};
void save(const Archive &archive) { std::fwrite(&archive, sizeof archive, 1, stdout); }

class Inherited {
public:
  void set(int value) { value_ = value; } // used: value

protected:
  int value_;
};

union Bits {
  void set(int value) { whole_ = value; } // used: value
  float get() const { return real_; }

private:
  int whole_;
  float real_;
};

class Overlaid {
public:
  void set(int value) { value_ = value; } // used: value

private:
  int value_;
};
union Overlay {
  Overlaid object;
  int raw;
};
int raw_of(const Overlay &overlay) { return overlay.raw; }

class Cast {
public:
  void set(int value) { value_ = value; } // used: value
  int first_byte() const { return *reinterpret_cast<const char *>(this); }

private:
  int value_;
};

class Voided {
public:
  void set(int value) { value_ = value; } // used: value

private:
  int value_;
};
static int first_word(const void *bytes) { return *static_cast<const int *>(bytes); }
int word_of(const Voided &voided) { return first_word(&voided); }

class Recast {
public:
  void set(int value) { value_ = value; } // used: value

private:
  int value_;
};
int bits_of(const Recast &recast) { return __builtin_bit_cast(int, recast); }
