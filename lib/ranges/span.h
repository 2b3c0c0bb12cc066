/* A sweep in the terms of one subscript of one array: the indexes that it may touch. */
#ifndef DU_RANGES_SPAN_H
#define DU_RANGES_SPAN_H

#include "ranges/sweep.h"

struct span {
  struct bounds ends[2];    /* by side; each is an index that may itself be touched */
  struct interval constant; /* all that the bounds and the function's own tests say in numbers */
  struct blame blames[2];
  const struct sweep *sweep;
};

/* The array is rows of `row` bytes, times the value `scale` if there is one. */
struct shape {
  struct linear start;
  wide row;
  du_id scale;
};

/* Which rows, or elements, the sweep touches. False if it is not measured from that array. */
bool span_of_rows(struct function_numbers *own, const struct shape *shape,
                  const struct sweep *sweep, struct span *span);
/* Which of the columns of `column` bytes, from `offset` bytes into a row. False if it may cross
 * from one row into another. */
bool span_of_columns(struct function_numbers *own, const struct shape *shape, wide offset,
                     wide column, const struct sweep *sweep, struct span *span);

/* Its end on that side that differs from the form by a constant, or null. */
const struct linear *parallel_end(const struct span *span, enum side side,
                                  const struct linear *form);
/* The least that `index` can be beyond the span's end on that side, or -UNBOUNDED. */
wide distance_beyond(struct function_numbers *own, const struct span *span, enum side side,
                     const struct linear *index);

#endif
