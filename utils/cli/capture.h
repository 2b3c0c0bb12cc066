/* Turns source files into SIL, by running Clang with the plugin on each. */
#ifndef DU_CLI_CAPTURE_H
#define DU_CLI_CAPTURE_H

#include "unit.h"

/* Leaves every unit with SIL or a failure. If it cannot even try, it says why and returns false. */
bool capture_units(struct units *units, size_t jobs);

#endif
