#include <stdio.h>

typedef struct {
  int width;
  int depth;
} view;
struct opaque;
static struct opaque *saved;

void show(view *all) { printf("%d %d\n", all->width, all->depth); }
void keep(struct opaque *handle) { saved = handle; }
struct opaque *kept(void) { return saved; }
