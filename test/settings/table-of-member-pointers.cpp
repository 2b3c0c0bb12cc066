// The parser stores through pointers to members.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct Settings {
  int width = 1; // used: width
  int depth = 1; // unused: depth
};
static const struct {
  const char *name;
  int Settings::*member;
} table[] = {{"width", &Settings::width}, {"depth", &Settings::depth}};

int main(int argc, char **argv) {
  Settings settings;
  for (int i = 1; i + 1 < argc; i += 2)
    for (const auto &row : table)
      if (!strcmp(argv[i], row.name))
        settings.*row.member = atoi(argv[i + 1]);
  printf("%d\n", settings.width);
}

// RUN: %check-marks %s
