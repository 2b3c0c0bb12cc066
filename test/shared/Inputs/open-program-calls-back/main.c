// Unseen code passes main's record back to a visible function, which is the only reader.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct settings { int width; };
void run_plugins(void *context);

void draw(void *context) { printf("%d\n", ((struct settings *)context)->width); }

int main(int argc, char **argv) {
  struct settings *settings = calloc(1, sizeof *settings);
  while (getopt(argc, argv, "w:") == 'w')
    settings->width = atoi(optarg); // used: settings->width
  run_plugins(settings);
}
