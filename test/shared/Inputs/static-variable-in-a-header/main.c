#include "settings.h"
#include <stdlib.h>

int main(int argc, char **argv) {
  if (argc < 5)
    return 1;
  common = malloc(sizeof *common);
  depth = atoi(argv[1]); // unused: depth
  common->width = atoi(argv[2]); // used: common->width
  own.width = atoi(argv[3]); // unused: own.width
  int width = atoi(argv[4]); // used: width
  set_width(width);
  show();
}
