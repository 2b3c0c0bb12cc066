// The header lies before the characters that the program holds.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct text {
  int length, limit;
  char bytes[];
};
static char *name;

static struct text *header_of(char *bytes) { return (struct text *)(bytes - sizeof(struct text)); }

int main(int argc, char **argv) {
  struct text *text = calloc(1, sizeof *text + 8);
  name = text->bytes;
  for (int letter; (letter = getopt(argc, argv, "l:n:")) != -1;) {
    if (letter == 'l')
      text->limit = atoi(optarg); // used: text->limit
    else if (letter == 'n')
      text->length = atoi(optarg); // used: text->length
  }
  printf("%d %d\n", header_of(name)->limit, ((int *)name)[-2]);
}

// RUN: %check-marks %s
