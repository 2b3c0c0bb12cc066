/* Which addresses of some data in memory are read to any effect. The dependence graph says which
 * loads and calls may see the data; their sweeps say which part of it. What a callee reads through
 * one of its ports is worked out once, in terms of its entry, and so is its summary. */
#ifndef DU_RANGES_READERS_H
#define DU_RANGES_READERS_H

#include "ranges/sweep.h"

struct readers {
  bool unknown; /* any part of it may be used */
  VECTOR(struct sweep) sweeps;
};

/* Of what a store or an actual output writes, in values that then no longer change. */
struct readers readers_of_write(struct ranges *ranges, du_id node);
/* Of what a formal input brings, in values that the caller knows. */
const struct readers *readers_of_port(struct ranges *ranges, du_id node);

#endif
