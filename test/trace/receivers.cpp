// After Example 5.1 of the object-flow thesis: a method that no receiver can reach stays out.
// RUN: %check-slice %s H
// RUN: %check-slice %s C
// RUN: %check-slice %s T total
#include <cstdio>
#include <iostream>
#include <vector>

struct Shape {
  virtual void draw() = 0;
};
struct Square : Shape {
  void draw() override { std::puts("square"); } // in: C
};
struct Circle : Shape {
  void draw() override { std::puts("circle"); } // in: H
};

struct House {
  Shape *door;
  virtual Shape *door_shape() = 0;
  void draw() {          // in: H C
    door = door_shape(); // in: H C
    door->draw();        // in: H C
  }
};
struct HobbitHouse : House {
  Shape *door_shape() override { return new Circle; } // in: H
};
struct Castle : House {
  Shape *door_shape() override { return new Square; } // in: C
};

int main() {
  (new HobbitHouse)->draw(); // from: H
  (new Castle)->draw();      // from: C
  int first, second;
  std::cin >> first; // in: T
  std::cin >> second;
  std::vector<int> kept;  // in: T
  kept.push_back(first);  // in: T
  int total = kept[0];    // in: T
  std::cout << second;
  std::cout << total; // from: T
}
