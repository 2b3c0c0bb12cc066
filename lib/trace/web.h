/* The usage graph in the form that questions about single values need: arcs run with the data, can
 * be walked either way, and cross calls.
 *
 * A point is a node of the graph, under the same number, or one of the web's own. It has a vertex
 * for each variant of its function, the first of which has the point's number too. */
#ifndef DU_TRACE_WEB_H
#define DU_TRACE_WEB_H

#include "datause/trace.h"
#include "graph/variants.h"

/* How far data is followed once it is in memory that has escaped. */
enum reach {
  REACH_NOWHERE,
  REACH_SAME_NAME, /* to the loads in its function that are spelt like the store */
  REACH_PROGRAM,   /* to each load that may see it; unseen code works on what it is given */
  REACH_WORST,     /* as far as unseen code could take it */
  REACH_COUNT,
};

/* Each function and each link has one more input and two more outputs than in the graph. */
enum extra {
  EXTRA_SOURCE,  /* all that it takes from outside the program or from escaped memory */
  EXTRA_EFFECTS, /* all that it gives to them */
  EXTRA_STOPS,   /* whether it exits or throws */
  EXTRA_COUNT,
};

enum vertex_role { ROLE_NODE, ROLE_FORMAL, ROLE_ACTUAL, ROLE_GIVEN, ROLE_GUARD, ROLE_HUB };

struct vertex {
  du_id point, function; /* what lies between functions has none */
  du_id second;          /* the vertex of the point's second variant; the others follow it */
  du_id first_arc[2];    /* by direction */
  uint8_t role, extra, variant;
};

enum direction { FORWARD, BACKWARD };

enum arc_kind {
  ARC_PLAIN,
  ARC_BYPASS, /* from an actual input to an actual output that the callee makes of it */
  ARC_CALL,
  ARC_RETURN,
  ARC_JUMP, /* to or from a point between functions, after which any caller may be next */
};

struct arc {
  du_id ends[2], next[2]; /* by direction */
  du_id link;             /* of a call */
  uint8_t kind;
  bool by_control;
};

struct web {
  struct arena *arena;
  const struct graph *graph;
  const struct variants *variants;
  enum reach reach;
  VECTOR(struct vertex) vertices;
  VECTOR(struct arc) arcs;
  du_id *formals, *actuals; /* by function or link, and extra */
  /* The node of a call of unseen code is what comes of it. What goes in has a point of its own. */
  struct map given, given_calls;
  bool has_bypasses;
};

struct web web_of(struct arena *arena, const struct graph *graph, const struct variants *variants,
                  enum reach reach);

static inline const struct vertex *vertex_at(const struct web *web, du_id vertex) {
  return &web->vertices.items[vertex];
}

static inline uint32_t vertex_count(const struct web *web, du_id point) {
  return variant_count(web->variants, vertex_at(web, point)->function);
}

static inline du_id vertex_in(const struct web *web, du_id point, uint32_t variant) {
  return variant ? vertex_at(web, point)->second + variant - 1 : point;
}

/* DU_NONE if the vertex stands for no node. */
static inline du_id node_of_vertex(const struct web *web, du_id vertex) {
  const struct vertex *at = vertex_at(web, vertex);
  if (at->role == ROLE_GIVEN)
    return map_get(&web->given_calls, at->point);
  return at->role == ROLE_NODE ? at->point : DU_NONE;
}

static inline du_id formal_extra(const struct web *web, du_id function, enum extra extra) {
  return web->formals[(size_t)function * EXTRA_COUNT + extra];
}

static inline du_id actual_extra(const struct web *web, du_id link, enum extra extra) {
  return web->actuals[(size_t)link * EXTRA_COUNT + extra];
}

#define FOR_EACH_ARC(web, vertex, direction, id)                                                   \
  for (du_id id = vertex_at(web, vertex)->first_arc[direction]; (id) != DU_NONE;                   \
       (id) = (web)->arcs.items[id].next[direction])

/* Whether the point says if code runs, and holds no value. */
bool is_decision(const struct web *web, du_id point);
bool is_formal_output(const struct web *web, du_id vertex);
/* Where a formal output arrives in the caller that took the arc `call`. DU_NONE if nowhere. */
du_id return_vertex(const struct web *web, du_id call, du_id formal);

/* For the files that build a web. */

du_id add_point(struct web *web, enum vertex_role role, du_id function);
void add_arc(struct web *web, du_id from, du_id to, enum arc_kind kind, bool by_control);
/* Joins two points in each variant. Does nothing if either is DU_NONE. */
void connect(struct web *web, du_id from, du_id to);

bool may_be_escaped(const struct graph *graph, du_id function, const struct targets *address);
void connect_escaped_memory(struct web *web);
void connect_stops(struct web *web);

#endif
