/* The steps that a path may take forward, for the code that looks at one path or many at once.
 *
 * A bypass stands for a call that the path enters and leaves again, and a walk says where there is
 * one. So the path itself first leaves functions for their callers, and then enters others that it
 * never leaves. */
#ifndef DU_TRACE_ARCS_H
#define DU_TRACE_ARCS_H

#include "trace/flow_graph.h"

enum arc_kind { ARC_EDGE, ARC_CALL, ARC_BYPASS };

struct arc {
  struct item to;
  bool in_callee; /* the path has entered a call that it does not leave */
  uint8_t kind;
  uint8_t variant; /* of the callee that a bypass goes through */
};
typedef VECTOR(struct arc) arc_vector;

struct arc_filter {
  bool by_data_only, stays_in_function;
};

struct arcs {
  const struct flow_graph *flow;
  struct lanes lanes;
  struct bypasses *bypasses[2]; /* of all kinds, and by data only; each made when it is needed */
};

struct arcs arcs_new(const struct flow_graph *flow);
/* Adds those that may follow `last`. */
void add_arcs(struct arcs *arcs, struct arc last, struct arc_filter filter, arc_vector *found);

#endif
