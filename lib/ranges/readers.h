/* Which addresses of some data in memory are read to any effect. The dependence graph says which
 * loads and calls may see the data; their sweeps say which part of it. What a callee reads through
 * one of its ports is worked out once, in terms of its entry. */
#ifndef DU_RANGES_READERS_H
#define DU_RANGES_READERS_H

#include "ranges/sweep.h"

struct readers {
  bool unknown; /* any part of it may be used */
  bool leaves;  /* it may be read by code that the search does not reach */
  VECTOR(struct sweep) sweeps;
};

void add_readers(struct arena *arena, struct readers *all, const struct readers *more);

/* Of what a store writes, or the stores behind an actual output, in values that then no longer
 * change. */
struct readers readers_of_write(struct ranges *ranges, du_id node);
/* Of the rows whose pointers a load may find: where they are loaded, to be read through. */
struct readers readers_of_rows(struct ranges *ranges, du_id load);
/* Of what a formal input brings, in values that the caller knows. */
const struct readers *readers_of_port(struct ranges *ranges, du_id node);

#endif
