// The list shows all settings, and the work ignores a number and a switch.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct settings {
  int size, threads, cached;
};

static void print_settings(const struct settings *settings) {
  printf("size:    %d\n", settings->size);
  printf("threads: %d\n", settings->threads);
  printf("cached:  %s\n", settings->cached ? "yes" : "no");
}

int main(int argc, char **argv) {
  struct settings settings = {1, 1, 0};
  for (int letter; (letter = getopt(argc, argv, "s:t:c")) != -1;) {
    if (letter == 's')
      settings.size = atoi(optarg); // used: settings.size
    else if (letter == 't')
      settings.threads = atoi(optarg); // unused: settings.threads
    else if (letter == 'c')
      settings.cached = 1; // unused: settings.cached
  }
  print_settings(&settings);
  for (int i = 0; i < settings.size; i++)
    puts("x");
}

// RUN: %check-marks %s
