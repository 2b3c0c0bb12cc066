#include <iostream>
#include <string>
#include <vector>

struct Account {
  double balance, fees;
  bool frozen;
  void pay(double amount, double fee);
};

void Account::pay(double amount, double fee) {
  if (!frozen)
    balance -= amount;
  fees += fee;
}

double mean(const std::vector<double> &values, const std::string &unit) {
  double sum = 0;
  for (double value : values)
    sum += value;
  std::cout << unit;
  return sum / values.size();
}

struct Bounds {
  long low, high, step;
};
Bounds bounds(long high) { return {0, high, 1}; }

int shared;
int through_global(int x) {
  shared = x;
  return shared;
}
