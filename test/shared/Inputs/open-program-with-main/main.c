// Unseen code reads through a visible global and visible functions, and cannot reach the limits.
#include "settings.h"
#include <stdlib.h>

struct settings *settings;
static struct theme *theme;
static struct limits *limits;
static struct {
  int margin;
} *page;

const struct theme *current_theme(void) { return theme; }
int margin(void) { return page->margin; }

int main(int argc, char **argv) {
  if (argc < 5)
    return 1;
  settings = malloc(sizeof *settings), theme = malloc(sizeof *theme);
  limits = malloc(sizeof *limits), page = malloc(sizeof *page);
  settings->width = atoi(argv[1]); // used: settings->width
  theme->colour = atoi(argv[2]); // used: theme->colour
  page->margin = atoi(argv[3]); // used: page->margin
  limits->depth = atoi(argv[4]); // unused: limits->depth
  run_plugins();
}
