// A record of characters is handed to the library as one string.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct line {
  char mark, gap, end;
};
struct cell {
  char left, right, end;
};
static struct line *line;
static struct cell *cell;

int main(int argc, char **argv) {
  line = calloc(1, sizeof *line), cell = calloc(1, sizeof *cell);
  line->mark = cell->left = '>';
  for (int letter; (letter = getopt(argc, argv, "g:r:")) != -1;) {
    if (letter == 'g')
      line->gap = atoi(optarg); // used: line->gap
    else if (letter == 'r')
      cell->right = atoi(optarg); // used: cell->right
  }
  fputs((const char *)line, stdout);
  printf("%zu\n", strspn((const char *)cell, ">\2"));
}

// RUN: %check-marks %s
