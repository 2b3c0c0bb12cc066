/* Makes the flags of a real compile fit for a run that must write nothing. */
#ifndef DU_CLI_FLAGS_H
#define DU_CLI_FLAGS_H

#include "memory.h"

#include <stdbool.h>

/* Adds to `kept` the flags that ask for no output. On failure it has said why. */
bool filter_flags(const struct strings *flags, struct strings *kept);
/* Whether -x overrides what the names of files say. */
bool flags_name_language(const struct strings *flags);

#endif
