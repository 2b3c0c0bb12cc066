/* Which bits of a value still depend on a switch, after an operation. */
#ifndef DU_SETTINGS_BITS_H
#define DU_SETTINGS_BITS_H

#include "usage/usage.h"

/* Of `op`, whose operand `from` depends on it in `bits`. */
uint64_t bits_after(const struct usage *usage, du_id function, const struct op *op, du_id from,
                    uint64_t bits);

#endif
