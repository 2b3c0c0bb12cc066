/* The ends of an array parameter that a loop over its length leaves out. */
#ifndef DU_RANGES_PARAMETER_H
#define DU_RANGES_PARAMETER_H

#include "ranges/gaps.h"

struct array_parameter {
  du_id variable;
  du_id port;             /* one formal input that brings its elements */
  struct readers readers; /* of all of them */
  struct gaps gaps;
};

/* False unless the function only reads the elements, at indexes that are understood, and some loop
 * goes over them up to a length that comes from the caller. */
bool sweep_parameter(struct ranges *ranges, du_id function, du_id variable,
                     struct array_parameter *array);

#endif
