#include "graph/walk.h"

#include <string.h>

enum { FIRST_QUEUE, SECOND_QUEUE, MIN_COMPACTED = 1024 };

/* The side on which the walk goes into a callee. */
static enum port_side near_side(const struct walk *walk) {
  return walk->direction == FORWARD ? INPUTS : OUTPUTS;
}

static enum port_side far_side(const struct walk *walk) {
  return walk->direction == FORWARD ? OUTPUTS : INPUTS;
}

struct walk walk_new(struct arena *arena, struct arena *scratch, const struct graph *graph,
                     enum direction direction, uint32_t options, struct walk_rules rules) {
  struct walk walk = {scratch, graph, direction, options, rules, .ways = NULL};
  const enum port_side side = near_side(&walk);
  walk.lanes =
      lanes_of(scratch, graph, options & WALK_VARIANTS, options & WALK_EACH_PORT ? &side : NULL);
  walk.ways = NEW(arena, uint64_t, walk.lanes.slot_count);
  walk.queued = NEW(scratch, uint8_t, walk.lanes.slot_count);
  return walk;
}

static uint32_t variants_in(const struct walk *walk, du_id function) {
  return variant_count(walk->lanes.variants, function);
}

void walk_again(struct walk *walk, struct item item) {
  du_id slot = slot_of(&walk->lanes, item);
  uint32_t queue = walk->ways[slot] == WAY_FREE || walk->options & WALK_BREADTH_FIRST
                       ? FIRST_QUEUE
                       : SECOND_QUEUE;
  if (!walk->ways[slot] || walk->queued[slot] >> queue & 1)
    return;
  walk->queued[slot] |= 1U << queue;
  PUSH(walk->arena, walk->queues[queue].items, item);
}

void walk_mark(struct walk *walk, struct item item, uint64_t ways) {
  uint64_t *known = &walk->ways[slot_of(&walk->lanes, item)];
  if (*known == WAY_FREE || !(ways & ~*known))
    return;
  *known = ways & WAY_FREE ? WAY_FREE : *known | ways;
  walk_again(walk, item);
}

bool walk_to(struct walk *walk, du_id from, struct item to, uint64_t ways) {
  if (walk->rules.may_arrive && !walk->rules.may_arrive(walk->rules.context, from, to, ways))
    return false;
  walk_mark(walk, to, ways);
  return true;
}

void walk_jump(struct walk *walk, du_id from, du_id to) {
  for (uint32_t variant = 0; variant < variants_in(walk, function_of(walk->graph, to)); variant++)
    walk_to(walk, from, (struct item){to, variant}, WAY_FREE);
}

static uint32_t lane_for_port(const struct walk *walk, du_id function, uint32_t port,
                              uint32_t variant) {
  return (walk->lanes.layers ? port / PORTS_IN_LAYER : 0) * variants_in(walk, function) + variant;
}

void walk_enter(struct walk *walk, du_id formal) {
  const struct node *node = node_at(walk->graph, formal);
  for (uint32_t variant = 0; variant < variants_in(walk, node->function); variant++)
    walk_to(walk, DU_NONE,
            (struct item){formal, lane_for_port(walk, node->function, node->index, variant)},
            way_of_port(node->index));
}

bool has_reached(const struct walk *walk, du_id node) {
  du_id function = function_of(walk->graph, node);
  for (uint32_t lane = 0; lane < variants_in(walk, function) * layer_count(&walk->lanes, function);
       lane++)
    if (ways_at(walk, (struct item){node, lane}))
      return true;
  return false;
}

static variant_set callee_variants(const struct walk *walk, du_id link, uint32_t lane) {
  const struct variants *variants = walk->lanes.variants;
  return variants->selectors
             ? variants_called(variants, link,
                               lane % variants_in(walk, walk->graph->links.items[link].caller))
             : UINT16_MAX;
}

static void follow_edges(struct walk *walk, struct item item, uint64_t ways) {
  du_id function = function_of(walk->graph, item.node);
  FOR_EACH_RELATED(&walk->graph->edges[walk->direction], item.node, next) {
    const struct node *node = node_at(walk->graph, next);
    if (node->function != function || function == DU_NONE)
      walk_jump(walk, item.node, next);
    else if (!is_actual(node) || callee_variants(walk, node->index, item.lane))
      walk_to(walk, item.node, (struct item){next, item.lane}, ways);
  }
}

/* What the port is already known to lead to comes back at once. The rest does as it is found. */
static void enter_callee(struct walk *walk, struct item actual, uint64_t ways) {
  const struct graph *graph = walk->graph;
  du_id link = node_at(graph, actual.node)->index;
  du_id callee = graph->links.items[link].callee;
  uint32_t port = port_of_actual(graph, actual.node);
  uint32_t far_count = port_count(graph, callee, far_side(walk));
  variant_set called = callee_variants(walk, link, actual.lane);
  for (uint32_t variant = 0; variant < variants_in(walk, callee); variant++) {
    uint32_t lane = lane_for_port(walk, callee, port, variant);
    if (!(called >> variant & 1) ||
        !walk_to(walk, actual.node,
                 (struct item){formal_node(graph, callee, near_side(walk), port), lane},
                 way_of_port(port)))
      continue;
    for (uint32_t far = 0; far < far_count; far++) {
      du_id formal = formal_node(graph, callee, far_side(walk), far);
      du_id back = ways_at(walk, (struct item){formal, lane}) & way_of_port(port)
                       ? actual_node(graph, link, far_side(walk), far)
                       : DU_NONE;
      if (back != DU_NONE)
        walk_to(walk, formal, (struct item){back, actual.lane}, ways);
    }
  }
}

/* What ways of the callee, in one of its layers, stand for in one lane of a caller. */
static uint64_t ways_in_caller(const struct walk *walk, du_id link, uint32_t lane, uint64_t ways,
                               uint32_t layer) {
  uint32_t count = port_count(walk->graph, walk->graph->links.items[link].callee, near_side(walk));
  uint32_t stride = walk->lanes.layers ? count : PORTS_IN_LAYER;
  uint64_t found = 0;
  for (; ways && !(found & WAY_FREE); ways &= ways - 1) {
    for (uint32_t port = port_of_way(ways, layer); port < count; port += stride) {
      du_id actual = actual_node(walk->graph, link, near_side(walk), port);
      found |= actual == DU_NONE ? 0 : ways_at(walk, (struct item){actual, lane});
    }
  }
  return found & WAY_FREE ? WAY_FREE : found;
}

static void return_to_callers(struct walk *walk, struct item item, uint64_t ways) {
  const struct graph *graph = walk->graph;
  const struct node *formal = node_at(graph, item.node);
  uint32_t variant = item.lane % variants_in(walk, formal->function);
  uint32_t layer = item.lane / variants_in(walk, formal->function);
  const id_vector *incoming = &graph->functions[formal->function].incoming;
  FOR_EACH(link, *incoming) {
    du_id back = actual_node(graph, *link, far_side(walk), formal->index);
    du_id caller = graph->links.items[*link].caller;
    uint32_t lanes =
        variants_in(walk, caller) * (ways == WAY_FREE ? 1 : layer_count(&walk->lanes, caller));
    for (uint32_t lane = 0; back != DU_NONE && lane < lanes; lane++) {
      if (!(callee_variants(walk, *link, lane) >> variant & 1))
        continue;
      uint64_t passed =
          ways == WAY_FREE ? WAY_FREE : ways_in_caller(walk, *link, lane, ways, layer);
      if (passed)
        walk_to(walk, item.node, (struct item){back, lane}, passed);
    }
  }
}

static void leave(struct walk *walk, struct item item) {
  if (walk->rules.may_leave && !walk->rules.may_leave(walk->rules.context, item))
    return;
  uint64_t ways = ways_at(walk, item);
  enum node_kind kind = node_at(walk->graph, item.node)->kind;
  follow_edges(walk, item, ways);
  if (kind == (walk->direction == FORWARD ? NODE_ACTUAL_IN : NODE_ACTUAL_OUT))
    enter_callee(walk, item, ways);
  else if (kind == (walk->direction == FORWARD ? NODE_FORMAL_OUT : NODE_FORMAL_IN))
    return_to_callers(walk, item, ways);
}

static bool is_empty(const struct walk_queue *queue) { return queue->next == queue->items.count; }

/* First in, first out, so that a node gathers several ways before it passes them on. */
static struct item dequeue(struct walk *walk, uint32_t index) {
  struct walk_queue *queue = &walk->queues[index];
  const struct item item = queue->items.items[queue->next++];
  walk->queued[slot_of(&walk->lanes, item)] &= ~(1U << index);
  if (queue->next >= MIN_COMPACTED && queue->next > queue->items.count / 2) {
    queue->items.count -= queue->next;
    memmove(queue->items.items, queue->items.items + queue->next, queue->items.count * sizeof item);
    queue->next = 0;
  }
  return item;
}

void run_walk(struct walk *walk) {
  while (!is_empty(&walk->queues[FIRST_QUEUE]) || !is_empty(&walk->queues[SECOND_QUEUE])) {
    bool is_first = !is_empty(&walk->queues[FIRST_QUEUE]);
    const struct item item = dequeue(walk, is_first ? FIRST_QUEUE : SECOND_QUEUE);
    if (is_first || ways_at(walk, item) != WAY_FREE)
      leave(walk, item);
  }
}

void stop_walk(struct walk *walk) {
  for (uint32_t index = FIRST_QUEUE; index <= SECOND_QUEUE; index++)
    while (!is_empty(&walk->queues[index]))
      dequeue(walk, index);
}
