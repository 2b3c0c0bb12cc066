/* What may change the memory that a function reaches through its parameters, other than the stores
 * and summaries that name it. */
#ifndef DU_RANGES_CLOBBERS_H
#define DU_RANGES_CLOBBERS_H

#include "ranges/ranges.h"

/* Whether the operation may run unseen code other than the library's I/O, or a callee that sets a
 * variable in escaped memory. */
bool may_clobber(struct ranges *ranges, du_id function, du_id op);
/* Whether it is one place, and no element of an array. */
bool is_single_place(const struct targets *address, const struct region *relative);
/* Whether the store is to the one cell that stands for a C++ stream. */
bool is_stream_state(const struct body *body, const struct op *store);

#endif
