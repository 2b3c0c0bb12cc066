#include "claims/trail.h"

#include "graph/escaped.h"

enum { MAX_STEPS = 4000 };

static void note_overwrite(struct trail *trail, du_id value, du_id overwriter) {
  const struct op *op = op_of_node(trail->usage->graph, overwriter);
  if (value == DU_NONE || is_used(trail->usage, value) || (op && op->flags & OP_SETS_UP))
    return;
  du_id *slot = map_slot(trail->arena, &trail->overwriters, value);
  if (*slot == DU_NONE)
    *slot = overwriter;
}

static void find_overwriters(struct trail *trail) {
  const struct graph *graph = trail->usage->graph;
  for (du_id node = 0; node < graph->nodes.count; node++) {
    const struct op *op = op_of_node(graph, node);
    if (op && op->kind == OP_ASSIGN && op->a != DU_NONE && !(op->flags & OP_WEAK))
      note_overwrite(trail, node_of_site(graph, function_of(graph, node), op->a), node);
  }
  for (uint32_t i = 0; i < graph->overwrites.count; i++)
    note_overwrite(trail, graph->overwrites.items[i].from, graph->overwrites.items[i].to);
}

/* The memory around a write that is held may be needed, but the data goes no further that way. */
bool trail_takes_edge(const struct usage *usage, du_id node, du_id dependent) {
  return !((usage->reasons[node] | usage->reasons[dependent]) & USED_ALWAYS) &&
         !(usage->is_held[node] && is_used(usage, dependent));
}

static void add_step(struct trail *trail, du_id from, du_id node) {
  if (step_at(trail, node) != DU_NONE)
    return;
  du_id before = from == DU_NONE ? DU_NONE : step_at(trail, from);
  bool direct = (from == DU_NONE || trail->steps.items[before].direct) &&
                node_at(trail->usage->graph, node)->kind != NODE_BRANCH;
  PUSH(trail->arena, trail->steps, (struct trail_step){node, before, direct});
  trail->step_numbers[node] = trail->steps.count;
}

/* Inside a callee, what is used may be used for other callers only. */
static bool may_arrive(void *context, du_id from, struct item to, uint64_t ways) {
  struct trail *trail = context;
  const struct usage *usage = trail->usage;
  enum node_kind kind = node_at(usage->graph, to.node)->kind;
  bool may = kind == NODE_ACTUAL_OUT
                 ? !(usage->reasons[to.node] & (ways == WAY_FREE ? UINT64_MAX : USED_ALWAYS))
                 : node_at(usage->graph, from)->kind == NODE_ACTUAL_IN ||
                       trail_takes_edge(usage, from, to.node);
  if (may)
    add_step(trail, from, to.node);
  return may;
}

static void cross_shared_memory(struct trail *trail, du_id write) {
  const struct usage *usage = trail->usage;
  trail->loads.count = 0;
  add_loads(trail->arena, usage->graph, &trail->meeting,
            access_of_write(usage->graph, usage->shared, write), &trail->loads);
  for (uint32_t i = 0; i < trail->loads.count; i++)
    walk_jump(&trail->walk, write, trail->loads.items[i]);
}

/* Whether a call happens decides all that it gives, and says nothing of what dies inside it. */
static void pass_over_call(struct trail *trail, struct item entry) {
  const struct graph *graph = trail->usage->graph;
  const struct link *link = link_of(graph, entry.node);
  for (uint32_t output = 0; output < link->out_count; output++)
    walk_to(&trail->walk, entry.node, (struct item){link->first_out + output, 0},
            ways_at(&trail->walk, entry));
}

static bool may_leave(void *context, struct item item) {
  struct trail *trail = context;
  const struct graph *graph = trail->usage->graph;
  if (step_at(trail, item.node) >= MAX_STEPS || never_runs(trail->usage, item.node))
    return false;
  if (trail->usage->is_held[item.node])
    cross_shared_memory(trail, item.node);
  bool is_entry =
      node_at(graph, item.node)->kind == NODE_ACTUAL_IN && is_decision(graph, item.node);
  if (is_entry)
    pass_over_call(trail, item);
  return !is_entry;
}

struct trail *trail_new(struct arena *arena, const struct usage *usage) {
  struct trail *trail = NEW(arena, struct trail, 1);
  *trail = (struct trail){arena, usage,
                          walk_new(arena, arena, usage->graph, FORWARD, WALK_BREADTH_FIRST,
                                   (struct walk_rules){trail, may_arrive, may_leave}),
                          meeting_new(arena, usage->shared),
                          .step_numbers = NEW(arena, uint32_t, usage->graph->nodes.count)};
  find_overwriters(trail);
  return trail;
}

void follow_trail(struct trail *trail, const id_vector *starts) {
  while (trail->steps.count) {
    du_id node = POP(trail->steps).node;
    forget_node(&trail->walk, node);
    trail->step_numbers[node] = 0;
  }
  next_round(&trail->meeting);
  for (uint32_t i = 0; i < starts->count; i++) {
    add_step(trail, DU_NONE, starts->items[i]);
    walk_mark(&trail->walk, (struct item){starts->items[i], 0}, WAY_FREE);
  }
  run_walk(&trail->walk);
}

bool trail_is_logged(const struct trail *trail) {
  for (uint32_t i = 0; i < trail->steps.count; i++) {
    const struct op *op = op_of_node(trail->usage->graph, trail->steps.items[i].node);
    if (op && op->flags & OP_LOGGED)
      return true;
  }
  return false;
}
