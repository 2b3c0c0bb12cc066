// The common prefix is longer in the view than in the record, or is a record in one of them.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct head { int type, rank; };
struct view { struct head head; double weight; };
struct leaf { struct head head; char *name; };
struct old { int version, size; };
struct modern { int version, size, flags; };
struct named { short type; short port; int address; };
struct generic { short family; char data[6]; };
static void *nodes[2], *plans[2], *places[2];

static void show(void) {
  for (int i = 0; i < 2; i++)
    printf("%d %d %d\n", ((struct view *)nodes[i])->head.rank, ((struct modern *)plans[i])->size,
           ((struct generic *)places[i])->data[0]);
}

int main(int argc, char **argv) {
  struct leaf *leaf = calloc(1, sizeof *leaf);
  struct old *old = calloc(2, sizeof *old);
  struct named *named = calloc(1, sizeof *named);
  nodes[0] = calloc(1, sizeof(struct view)), nodes[1] = leaf;
  plans[0] = calloc(1, sizeof(struct modern)), plans[1] = old;
  places[0] = calloc(1, sizeof(struct generic)), places[1] = named;
  for (int letter; (letter = getopt(argc, argv, "r:s:p:")) != -1;) {
    if (letter == 'r')
      leaf->head.rank = atoi(optarg); // used: leaf->head.rank
    else if (letter == 's')
      old->size = atoi(optarg); // used: old->size
    else if (letter == 'p')
      named->port = atoi(optarg); // used: named->port
  }
  show();
}

// RUN: %check-marks %s
