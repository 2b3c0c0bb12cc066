/* Writes captured units into a folder. */
#ifndef DU_CLI_SAVE_H
#define DU_CLI_SAVE_H

#include "units/names.h"
#include "units/plan.h"

/* It replaces what earlier captures of the same file have left there. A unit whose SIL is damaged
 * fails, and is written as such. On failure it has said why. */
bool save_unit(const char *folder, struct names *names, struct unit *unit, const struct job *job,
               const struct strings *next);

#endif
