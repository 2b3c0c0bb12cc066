// RUN: %check-marks %s
// flags: -std=c++20
// Operators, conversions and default arguments are calls like any other.
#include <compare>

struct Money {
  int cents, currency;
  Money operator+(const Money &other) const { return {cents + other.cents, currency}; }
  Money &operator+=(int more) {
    cents += more;
    return *this;
  }
  explicit operator bool() const { return cents != 0; }
  auto operator<=>(const Money &) const = default;
};

int sum(int cents,      // used: cents
        int currency) { // unused: currency
  return (Money{1, 0} + Money{cents, currency}).cents;
}

int in_place(int more) { // used: more
  Money money{1, 0};
  money += more;
  return money.cents;
}
int result_dropped(int more) { // unused: more
  Money money{1, 0};
  money + Money{more, 0};
  return money.cents;
}

bool converted(int cents,      // used: cents
               int currency) { // unused: currency
  return bool(Money{cents, currency});
}

bool defaulted_comparison(int currency) { return Money{0, currency} < Money{0, 1}; } // used: currency

static int scale;
static int scaled(int value, int factor = scale) { return value * factor; }
int default_argument(int factor) { // used: factor
  scale = factor;
  int result = scaled(2);
  scale = 0;
  return result;
}
int default_argument_given(int factor) { // unused: factor
  scale = factor;
  int result = scaled(2, 3);
  scale = 0;
  return result;
}
