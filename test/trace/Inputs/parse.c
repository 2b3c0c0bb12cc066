#include "options.h"
#include <stdlib.h>

void parse(struct options *options) {
  options->width = atoi(getenv("WIDTH"));
  options->depth = atoi(getenv("DEPTH"));
}
