// Code that is not seen keeps the context, and calls back with it.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct settings {
  int width, depth;
};
void on_idle(void (*run)(void *), void *context);

static void show(void *context) { printf("%d\n", ((struct settings *)context)->width); }

int main(int argc, char **argv) {
  static struct settings settings;
  for (int letter; (letter = getopt(argc, argv, "w:d:")) != -1;) {
    if (letter == 'w')
      settings.width = atoi(optarg); // used: settings.width
    else if (letter == 'd')
      settings.depth = atoi(optarg); // unused: settings.depth
  }
  on_idle(show, &settings);
}
