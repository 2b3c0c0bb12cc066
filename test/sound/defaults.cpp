// RUN: %check-marks %s -std=c++17
// Another file may use a default argument, and so read a private member.
class Meter {
  int reading; // used: reading
  int spare;   // may: spare
  static inline Meter *latest;

public:
  void note(int value) { reading = value, latest = this; }
  void waste(int value) { spare = value; }
  static int show(int value = latest->reading) { return value; }
};
void notes(Meter *meter, int value) { meter->note(value); }  // used: value
void wastes(Meter *meter, int value) { meter->waste(value); } // proved: value
