// A comparator, a hash and the destructor of an element read the settings.
#include <list>
#include <set>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <unordered_set>

struct Settings {
  int sign = 1, salt = 1, farewell = 1, spare = 1;
};
struct Order {
  const Settings *settings;
  bool operator()(int a, int b) const { return settings->sign > 1 ? a > b : a < b; }
};
struct Hash {
  const Settings *settings;
  size_t operator()(int a) const { return printf("%d\n", a + settings->salt), 0; }
};
struct Guest {
  const Settings *settings;
  ~Guest() { printf("%d\n", settings->farewell); }
};

int main(int argc, char **argv) {
  Settings settings;
  std::set<int, Order> sorted(Order{&settings});
  std::unordered_set<int, Hash> hashed(1, Hash{&settings});
  std::list<Guest> guests(1);
  guests.front().settings = &settings;
  for (int letter; (letter = getopt(argc, argv, "s:h:f:x:")) != -1;) {
    if (letter == 's')
      settings.sign = atoi(optarg); // used: settings.sign
    else if (letter == 'h')
      settings.salt = atoi(optarg); // used: settings.salt
    else if (letter == 'f')
      settings.farewell = atoi(optarg); // used: settings.farewell
    else if (letter == 'x')
      settings.spare = atoi(optarg); // unused: settings.spare
  }
  sorted.insert({1, 2});
  hashed.insert(1);
  printf("%d\n", *sorted.begin());
}

// RUN: %check-marks %s
