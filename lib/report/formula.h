/* The numbers and arrays of one function, in the words of its source. */
#ifndef DU_REPORT_FORMULA_H
#define DU_REPORT_FORMULA_H

#include "ranges/sweep.h"
#include "report/spelling.h"

struct speaker {
  struct arena *arena;
  const struct graph *graph;
  const struct function_numbers *own;
  const struct place *container; /* whose size a count with no other name is, or null */
};

/* The value that the operation reads or sets, and where. DU_NONE if it does neither. */
du_id value_in_place(const struct graph *graph, const struct function_numbers *own, du_id id,
                     struct place *place);

/* Finds the array that is measured from the address and holds `start`, and moves that to its first
 * element. False unless it has a name and a size of element. */
bool find_array(const struct graph *graph, struct function_numbers *own, du_id address,
                struct place *array, struct linear *start);

/* Each is null if something in it has no name. */
const char *name_of_place(const struct speaker *speaker, const struct place *place);
const char *form_text(const struct speaker *speaker, const struct linear *form);

#endif
