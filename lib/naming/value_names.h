/* What the variables of a function hold during some stretch of it, so that a value can be called by
 * the name of one. */
#ifndef DU_NAMING_VALUE_NAMES_H
#define DU_NAMING_VALUE_NAMES_H

#include "naming/spelling.h"
#include "ranges/sweep.h"

/* A place that holds one value at each access during the stretch. */
struct holder {
  struct place place;
  du_id value;
  bool counts; /* the loop where the stretch begins sets it */
};

struct value_names {
  struct arena *arena;
  const struct graph *graph;
  struct function_numbers *own;
  VECTOR(struct holder) holders;
};

/* From the loop that the operation is in, to the end of the function. */
struct value_names value_names_from(struct arena *arena, const struct graph *graph,
                                    struct function_numbers *own, du_id op);
/* A local has no value yet, and counts if it only ever has one. */
struct value_names value_names_of_entry(struct arena *arena, const struct graph *graph,
                                        struct function_numbers *own);
/* Moves them on past one more operation, in their order. */
void advance_names(struct value_names *names, du_id op);

/* The value that the operation reads or sets, and where. DU_NONE if it does neither. */
du_id value_in_place(const struct value_names *names, du_id id, struct place *place);

#endif
