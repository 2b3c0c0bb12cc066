/* What some nodes lead to, in either direction, on paths where each return matches its call. This
 * is the only code that matches them.
 *
 * Each node gets a set of ways. A way is a port of the node's own function that the walk came in
 * by, or is free: it began there, or came by no call, and may go on to any caller. The ways that
 * reach the far side of a function say which port leads to which, so each later call passes through
 * without walking the callee again. That is exact through recursion, and does no work for a port
 * that nothing asks about. */
#ifndef DU_GRAPH_WALK_H
#define DU_GRAPH_WALK_H

#include "graph/lanes.h"

/* It makes all other ways needless, and replaces them. */
enum { WAY_FREE = 1 };

enum walk_option {
  WALK_VARIANTS = 1 << 0,
  WALK_EACH_PORT = 1 << 1,     /* else ports past one layer share ways, and more is reached */
  WALK_BREADTH_FIRST = 1 << 2, /* else free ways go first, which saves work on the others */
};

/* Either function may be null, which allows everything. They may call those below. */
struct walk_rules {
  void *context;
  /* Asked each time that the walk gets to a node, over an edge or across a link. */
  bool (*may_arrive)(void *context, du_id from, struct item to, uint64_t ways);
  /* Asked each time that a node is about to pass its ways on. */
  bool (*may_leave)(void *context, struct item item);
};

struct walk_queue {
  item_vector items;
  uint32_t next;
};

struct walk {
  struct arena *arena;
  const struct graph *graph;
  enum direction direction;
  uint32_t options;
  struct walk_rules rules;
  struct lanes lanes;
  uint64_t *ways;  /* by slot */
  uint8_t *queued; /* by slot: a bit for each queue */
  struct walk_queue queues[2];
};

/* The ways live in `arena`, and the rest in `scratch`. */
struct walk walk_new(struct arena *arena, struct arena *scratch, const struct graph *graph,
                     enum direction direction, uint32_t options, struct walk_rules rules);

/* Gives the item these ways, whatever the rules say. */
void walk_mark(struct walk *walk, struct item item, uint64_t ways);
/* The same if the rules allow. `from` may be DU_NONE. */
bool walk_to(struct walk *walk, du_id from, struct item to, uint64_t ways);
/* Comes to the node by no call, in each variant. */
void walk_jump(struct walk *walk, du_id from, du_id to);
/* Comes into a function by one of its formal nodes, in each variant, from no caller that is seen.
 */
void walk_enter(struct walk *walk, du_id formal);
/* Makes the item pass its ways on once more. */
void walk_again(struct walk *walk, struct item item);

void run_walk(struct walk *walk);
/* Drops what waits, so that the run ends. */
void stop_walk(struct walk *walk);

static inline uint64_t ways_at(const struct walk *walk, struct item item) {
  return walk->ways[slot_of(&walk->lanes, item)];
}

/* In any lane. */
bool has_reached(const struct walk *walk, du_id node);

/* For a walk with one lane that is used again. */
static inline void forget_node(struct walk *walk, du_id node) { walk->ways[node] = 0; }

static inline uint64_t way_of_port(uint32_t port) { return UINT64_C(2) << port % PORTS_IN_LAYER; }

/* The port of the lowest of the ways, which must not be free. */
static inline uint32_t port_of_way(uint64_t ways, uint32_t layer) {
  return layer * PORTS_IN_LAYER + (uint32_t)__builtin_ctzll(ways) - 1;
}

#endif
