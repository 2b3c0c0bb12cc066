// Code that this build leaves out excuses an option only if it may read it.
#include <cstdio>
#include <cstdlib>

struct Options {
  int read, assigned, namesake, in_method, by_offset;
  void show() {
#ifdef TRACE
    std::printf("%d\n", in_method);
#endif
  }
};

static Options options;
static int preset;
static char *pointer;
static int leftover; // quiet(configuration): leftover

static int twice(int namesake) {
#ifdef TRACE
  std::printf("%d %d\n", namesake, options.read);
#endif
#ifdef TRACE
  save(offsetof(Options, by_offset));
#endif
  return 2 * namesake;
}

int main(int, char **argv) {
  options.read = std::atoi(argv[1]);      // quiet(configuration): options.read
  options.assigned = std::atoi(argv[2]);  // unused: options.assigned
  options.namesake = std::atoi(argv[3]);  // unused: options.namesake
  options.in_method = std::atoi(argv[4]); // quiet(configuration): options.in_method
  options.by_offset = std::atoi(argv[5]); // quiet(configuration): options.by_offset
  preset = std::atoi(argv[6]);            // unused: preset
  pointer = argv[7];                      // quiet(configuration): pointer
  leftover = 1;
#ifdef _WIN32
  if (is_console())
    options.assigned = preset = leftover = 2;
  *(int *)pointer = 1;
#endif
  options.show();
  return twice(2);
}

// RUN: %check-marks %s
