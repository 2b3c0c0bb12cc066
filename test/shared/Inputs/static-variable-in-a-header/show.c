#include "settings.h"
#include <stdio.h>

struct settings *common;
void set_width(int width) { mine()->width = width; }
void show(void) { printf("%d %d %d\n", depth, common->width, own.width); }
