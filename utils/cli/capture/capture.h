/* Turns source files into SIL, from the cache or by running Clang with the plugin on each. */
#ifndef DU_CLI_CAPTURE_H
#define DU_CLI_CAPTURE_H

#include "options/options.h"
#include "units/unit.h"

/* Leaves every unit with SIL or a failure. If it cannot even try, it says why and returns false. */
bool capture_units(struct units *units, const struct options *options);

#endif
