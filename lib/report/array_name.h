/* What the source calls the array that a fill goes through. */
#ifndef DU_REPORT_ARRAY_NAME_H
#define DU_REPORT_ARRAY_NAME_H

#include "ranges/fill.h"
#include "report/place.h"

struct array_name {
  struct place place; /* of any one thing that is stored */
  uint32_t steps[2];  /* those that the fill's subscripts stand for */
  struct du_elements elements;
};

/* False if it has no name. Makes the fill's rows those of the array as it is named. */
bool name_array(const struct graph *graph, struct function_numbers *own, du_id node,
                struct fill *fill, struct array_name *name);

#endif
