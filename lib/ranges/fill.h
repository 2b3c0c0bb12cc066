/* Which part of its array a store fills, and by which subscripts. */
#ifndef DU_RANGES_FILL_H
#define DU_RANGES_FILL_H

#include "ranges/span.h"

struct fill {
  struct sweep sweep;
  du_id store; /* the node that does it, which may be in a callee */
  /* How many subscripts vary, after the last pointer on the way. Those of one size count as one.
   * There is none if a pointer or a length does the moving, and then `rows` is not set. */
  uint32_t subscripts;
  struct shape rows;       /* as the first of them sees the array */
  wide column, row_offset; /* the size that the second steps by, and where in a row it starts */
  du_id root;              /* the address that it all is measured from, or DU_NONE */
  du_id count_read;        /* what a library call that fills it returns, or DU_NONE */
  wide count_unit;         /* the size of what that counts */
};

/* For a store, a load, or an actual output that one store makes and that the callee makes no use
 * of. False if it is not understood. */
bool fill_of(struct ranges *ranges, du_id node, struct fill *fill);

#endif
