/* The memory that an operation touches, as a way from a variable: `opts->seed`, `rows[].w`. */
#ifndef DU_NAMING_PLACE_H
#define DU_NAMING_PLACE_H

#include "graph/graph.h"

enum { MAX_PLACE_STEPS = 12 };

enum place_step_kind { THROUGH_POINTER, INTO_FIELD, INTO_ELEMENT };

struct place_step {
  enum place_step_kind kind;
  du_id id;      /* a field; or an index, which is DU_NONE unless it is a constant */
  int64_t scale; /* the size of an element, or 0 if it is not known */
};

static inline bool is_any_element(const struct place_step *step) {
  return step->kind == INTO_ELEMENT && step->id == DU_NONE;
}

/* A variable of `function`, a global, or neither; and then a way into it. */
struct place {
  du_id function, variable, symbol;
  struct place_step steps[MAX_PLACE_STEPS];
  uint32_t step_count;
};

/* Where an assignment, store, read or load goes. */
struct place place_of_op(const struct graph *graph, du_id function, du_id id);
/* Where the write that an actual output stands for goes, in the caller's words. */
struct place place_of_actual(const struct graph *graph, du_id node);
/* Either of those; a place with no root for any other node. */
struct place place_of_node(const struct graph *graph, du_id id);

const struct du_variable *place_variable(const struct graph *graph, const struct place *place);
bool same_place(const struct place *a, const struct place *b);
/* Whether it lies within its variable or global, and not behind a pointer there. */
bool place_is_direct(const struct place *place);
/* As place_is_direct, but the elements of a container count as within it. */
bool place_is_owned(const struct graph *graph, const struct place *place);
/* The record that it holds, or whose array it is, or DU_NONE. */
du_id place_record(const struct graph *graph, const struct place *place);
/* Two steps into elements of one size become one. */
void place_add(struct place *place, struct place_step step);
/* Where the value of the operation points. */
struct place place_of_address(const struct graph *graph, du_id function, du_id id);

/* Whether the node is one part of a copy or a fill that the source does not spell out. */
bool is_implicit(const struct graph *graph, du_id node);
/* Whether it stores a literal, perhaps negated, or gives a new container its room. */
bool stores_no_data(const struct graph *graph, du_id node);
/* Where in the source a node stands. Line 0 if it stands nowhere. */
struct du_range range_of_node(const struct graph *graph, du_id id);
/* The same, but an actual input stands at its argument. */
struct du_range range_of_argument(const struct graph *graph, du_id id);

#endif
