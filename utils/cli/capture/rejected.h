/* Learns from Clang's errors which flags of another compiler it does not take. */
#ifndef DU_CLI_REJECTED_H
#define DU_CLI_REJECTED_H

#include "base/table.h"
#include "units/unit.h"

/* Drops those of the unit's build flags that `output` complains of, and says whether there were
 * any. A flag that Clang does not know at all is added to `unknown`. */
bool drop_rejected_flags(struct unit *unit, const char *output, struct table *unknown);
void drop_unknown_flags(struct unit *unit, const struct table *unknown);

#endif
