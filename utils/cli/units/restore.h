/* Reads the units that capture has written. */
#ifndef DU_CLI_RESTORE_H
#define DU_CLI_RESTORE_H

#include "units/unit.h"

/* Each place is a folder, or one unit. A unit that is damaged or missing is added as a failure. If
 * it returns false it has said why. Either way the units must be freed. */
bool restore_units(const struct strings *places, struct units *units);

#endif
