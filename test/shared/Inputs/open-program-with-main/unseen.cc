extern "C" {
#include "settings.h"
}
#include <stdio.h>

void run_plugins() { printf("%d %d %d\n", settings->width, current_theme()->colour, margin()); }
