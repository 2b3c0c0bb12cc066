// RUN: %check-marks %s
// A global object is called through a reference; its setter's value is never read.
#include <cstdio>
#include <cstdlib>
class Belt {
public:
  
  void setPatience(int polls) { patience_ = polls; } // unused: patience_
  virtual int next() { return ++tick_; }
protected:
  int patience_ = 3, tick_ = 0;
};
static Belt belt;
static int take(Belt &b) { return b.next(); }
int main(int argc, char **argv) {
  if (argc != 2) return 2;
  belt.setPatience(std::atoi(argv[1]));
  std::printf("%d\n", take(belt));
}
