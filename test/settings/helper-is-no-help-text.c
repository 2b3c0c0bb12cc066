// A function whose name merely contains "help" or "usage" prints the program's result.
#include <stdio.h>
#include <unistd.h>

static void row_helper(const char *prefix, int row) { printf("%s%d\n", prefix, row); }
static void print_disk_usage(const char *unit, long blocks) { printf("%ld %s\n", blocks, unit); }

int main(int argc, char **argv) {
  const char *prefix = "", *unit = "kB";
  for (int letter; (letter = getopt(argc, argv, "p:u:")) != -1;) {
    if (letter == 'p')
      prefix = optarg; // used: prefix
    else if (letter == 'u')
      unit = optarg; // used: unit
  }
  for (int row = 0; row < 3; row++)
    row_helper(prefix, row);
  print_disk_usage(unit, 12);
}

// RUN: %check-marks %s
