// Each file declares the record for itself, and the other file only knows it as opaque.
#include <stdio.h>
#include <stdlib.h>

typedef struct {
  int width;
  int depth;
} settings;
struct opaque;
void show(settings *all);
void keep(struct opaque *handle);
struct opaque *kept(void);
struct theme {
  int colour;
};

int main(int argc, char **argv) {
  if (argc < 3)
    return 1;
  settings *all = calloc(1, sizeof *all);
  struct theme *theme = malloc(sizeof *theme);
  keep((struct opaque *)theme);
  all->depth = atoi(argv[1]); // used: all->depth
  theme->colour = atoi(argv[2]); // used: theme->colour
  show(all);
  printf("%d\n", ((struct theme *)kept())->colour);
}
