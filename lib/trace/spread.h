/* What up to 64 sets of vertices reach, all at once, on paths where each return matches its call.
 *
 * Bypasses stand for the calls that a path enters and leaves. So a path first leaves functions for
 * their callers, and then enters others that it never leaves. */
#ifndef DU_TRACE_SPREAD_H
#define DU_TRACE_SPREAD_H

#include "trace/web.h"

enum { SPREAD_WIDTH = 64 };

/* A bit for each set. */
struct marks {
  uint64_t any, by_data;
};

/* A state is a vertex, and whether the path there has entered a callee. */
static inline du_id state_of(du_id vertex, bool in_callee) { return 2 * vertex + in_callee; }

/* DU_NONE if a path in that state may not take the arc. */
static inline du_id state_after(du_id state, const struct arc *arc, enum direction direction) {
  bool in_callee = state & 1;
  bool enters = arc->kind == (direction == FORWARD ? ARC_CALL : ARC_RETURN);
  if (arc->kind < ARC_CALL)
    return state_of(arc->ends[direction], in_callee);
  return in_callee && !enters && arc->kind != ARC_JUMP ? DU_NONE
                                                       : state_of(arc->ends[direction], enters);
}

struct spread {
  struct web *web;
  enum direction direction;
  bool stays_in_function; /* only forward */
  const bool *is_shut;    /* by link, or null: the spread does not enter its callee */
  struct marks *marks;    /* by state */
  bool *queued;
  id_vector queue, spare, touched;
  bool *is_ordered; /* by vertex */
  id_vector order;
  pair_vector path; /* a vertex, and its next arc */
};

/* Gives the web its bypasses if it has none. */
struct spread spread_new(struct web *web, enum direction direction, bool stays_in_function);
/* Adds each variant of the point to set number `set`. */
void spread_from(struct spread *spread, du_id point, uint32_t set);
void run_spread(struct spread *spread);
/* Makes the next run go on from all that has been reached. */
void resume_spread(struct spread *spread);
/* Of any variant of the point. */
struct marks marks_at(const struct spread *spread, du_id point);
void clear_spread(struct spread *spread);

static inline enum du_via via_of(struct marks marks, uint32_t set) {
  if (marks.by_data >> set & 1)
    return DU_VIA_DATA;
  return marks.any >> set & 1 ? DU_VIA_CONTROL : DU_VIA_NOTHING;
}

#endif
