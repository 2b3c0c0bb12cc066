// Only the outline is ever drawn, and an outline has no use for the colour.
#include <cstdio>
#include <memory>

namespace {
struct Shape {
  virtual void draw(int size, int colour) const = 0;
  virtual ~Shape() = default;
};
struct Outline : Shape {
  void draw(int size, int colour) const override { std::printf("o %d\n", size); }
};
struct Solid : Shape {
  void draw(int size, int colour) const override { std::printf("s %d %d\n", size, colour); }
};
struct Frame { std::unique_ptr<Shape> shape; };
}  // namespace

void door(int size,
          int colour) {  // proved: colour
  Frame front{std::make_unique<Outline>()};
  Frame back{std::make_unique<Solid>()};
  front.shape->draw(size, colour);
  back.shape->draw(size, 0);
}

// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
