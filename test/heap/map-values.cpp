// The keys of the table are read, and its values never are.
#include <iostream>
#include <map>
#include <string>

int main() {
  std::map<std::string, int> stock;  // may: stock*
  std::string item;
  int quantity;
  while (std::cin >> item >> quantity)  // unused: quantity
    stock[item] = quantity;
  std::size_t letters = 0;
  for (const auto &entry : stock)
    letters += entry.first.size();
  std::cout << letters << '\n';
}

// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
