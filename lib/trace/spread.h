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

struct spread {
  struct web *web;
  enum direction direction;
  bool stays_in_function;
  struct marks *marks; /* by vertex, and by whether the path has entered a callee */
  bool *queued;
  id_vector queue, spare, touched;
};

/* Gives the web its bypasses if it has none. */
struct spread spread_new(struct web *web, enum direction direction, bool stays_in_function);
/* Adds each variant of the point to set number `set`. */
void spread_from(struct spread *spread, du_id point, uint32_t set);
void run_spread(struct spread *spread);
/* Of any variant of the point. */
struct marks marks_at(const struct spread *spread, du_id point);
void clear_spread(struct spread *spread);

static inline enum du_via via_of(struct marks marks, uint32_t set) {
  if (marks.by_data >> set & 1)
    return DU_VIA_DATA;
  return marks.any >> set & 1 ? DU_VIA_CONTROL : DU_VIA_NOTHING;
}

#endif
