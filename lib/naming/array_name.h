/* What the source calls the array that a fill goes through. */
#ifndef DU_NAMING_ARRAY_NAME_H
#define DU_NAMING_ARRAY_NAME_H

#include "naming/value_names.h"
#include "ranges/fill.h"

struct array_name {
  struct place place; /* of any one thing that is stored */
  uint32_t steps[2];  /* those that the fill's subscripts stand for */
  struct du_elements elements;
};

/* Finds the array that is measured from the address and holds `start`, and moves that to its first
 * element. False unless it has a name and a size of element. */
bool find_array(const struct value_names *names, du_id address, struct place *array,
                struct linear *start);

/* False if it has no name. Makes the fill's rows those of the array as it is named. */
bool name_array(const struct value_names *names, du_id node, struct fill *fill,
                struct array_name *name);

#endif
