/* The shortest path from some nodes to one of several goals. Its length is that of the story which
 * tells it, so the steps inside a callee count. */
#ifndef DU_TRACE_SEARCH_H
#define DU_TRACE_SEARCH_H

#include "trace/arcs.h"

/* A detour that makes a goal the last resort. */
enum { LAST_RESORT = 1 << 24 };

struct goal {
  const void *context;
  bool (*may_pass)(const void *context, du_id node);
  /* What it costs to end there, or DU_NONE. `in_callee`: the path came in by a call. */
  uint32_t (*cost_of_end)(const void *context, du_id node, bool in_callee);
  bool by_data_only;
};

struct waypoint {
  du_id node;
  bool by_control; /* of the arc that leads here */
};
typedef VECTOR(struct waypoint) path;

/* Empty if there is none, or the search takes too many steps. */
path shortest_path(struct arcs *arcs, const id_vector *starts, const struct goal *goal);

#endif
