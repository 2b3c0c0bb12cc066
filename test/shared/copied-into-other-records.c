// Options are copied from record to record, and one copy is never read.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct options {
  int width, depth;
};
struct engine {
  int columns, levels;
};
struct app {
  struct options options;
  struct engine *engine;
};
static struct app *app;

static void configure(void) {
  app->engine = malloc(sizeof *app->engine);
  app->engine->columns = app->options.width;
  app->engine->levels = app->options.depth;
}

int main(int argc, char **argv) {
  struct options options = {1, 1};
  for (int letter; (letter = getopt(argc, argv, "w:d:")) != -1;) {
    if (letter == 'w')
      options.width = atoi(optarg); // used: options.width
    else if (letter == 'd')
      options.depth = atoi(optarg); // unused: options.depth
  }
  app = malloc(sizeof *app);
  app->options = options;
  configure();
  printf("%d\n", app->engine->columns);
}

// RUN: %check-marks %s
