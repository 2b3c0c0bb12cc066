// RUN: %check-marks %s
// RUN: %if-libcxx %check-marks %s -stdlib=libc++
// flags: -std=c++20
// A smart pointer points like a plain one, and decides when its object is destroyed.
#include <cstdio>
#include <memory>
#include <vector>

struct Size { int width, height; };
struct Loud {
  int id;
  explicit Loud(int id) : id(id) {}
  ~Loud() { std::printf("%d", id); }
};

int unique_fields(int width,    // used: width
                  int height) { // unused: height
  auto size = std::make_unique<Size>();
  *size = {width, height};
  return size->width;
}

int copies_share(int width) { // used: width
  auto size = std::make_shared<Size>();
  auto other = size;
  other->width = width;
  return size->width;
}
int clones_do_not(int width) { // unused: width
  auto size = std::make_shared<Size>();
  auto other = std::make_shared<Size>(*size);
  other->width = width;
  return size->width;
}

void released(bool leaks) { // used: leaks
  auto owner = std::make_unique<Loud>(1);
  if (leaks) (void)owner.release();
}
void last_owner_destroys(bool keeps) { // used: keeps
  auto owner = std::make_shared<Loud>(1);
  std::shared_ptr<Loud> other;
  if (keeps) other = owner;
  owner.reset();
  std::puts("reset");
}
void type_is_remembered(int id) { std::shared_ptr<void> owner = std::make_shared<Loud>(id); } // used: id
void container_destroys(int id) { // used: id
  std::vector<std::unique_ptr<Loud>> owners;
  owners.push_back(std::make_unique<Loud>(id));
}

bool weak_sees_reset(bool resets) { // used: resets
  auto owner = std::make_shared<int>(1);
  std::weak_ptr<int> watcher = owner;
  if (resets) owner.reset();
  return watcher.expired();
}
bool move_leaves_null(bool moves) { // used: moves
  auto owner = std::make_unique<int>(1);
  std::unique_ptr<int> other;
  if (moves) other = std::move(owner);
  return !owner;
}

int own_deleter(int value) { // used: value
  int cell = 0;
  { std::shared_ptr<int> guard(&cell, [value](int *target) { *target = value; }); }
  return cell;
}
