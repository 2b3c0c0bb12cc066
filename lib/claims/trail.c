#include "claims/trail.h"

#include "usage/gates.h"

enum { MAX_STEPS = 4000 };

static void note_overwrite(struct trail *trail, du_id value, du_id overwriter) {
  const struct op *op = op_of_node(trail->usage->graph, overwriter);
  if (value == DU_NONE || is_used(trail->usage, value) || (op && op->flags & OP_SETS_UP))
    return;
  du_id *slot = map_slot(trail->arena, &trail->overwriters, value);
  if (*slot == DU_NONE)
    *slot = overwriter;
}

/* The memory around a write that is held may be needed, but the data goes no further that way. */
static bool ends_at_gate(const struct usage *usage, du_id write, du_id user) {
  return usage->is_held[write] && is_used(usage, user);
}

struct trail trail_new(struct arena *arena, const struct usage *usage) {
  const struct graph *graph = usage->graph;
  struct trail trail = {
      .arena = arena,
      .usage = usage,
      .meeting = meeting_new(arena, usage->shared),
      .seen = NEW(arena, uint32_t, graph->nodes.count),
      .steps_by_node = NEW(arena, du_id, graph->nodes.count),
      .entered = NEW(arena, uint32_t, graph->links.count),
      .returns_freely = NEW(arena, uint32_t, graph->points_to->linkage->program->functions.count)};
  pair_vector uses = {0};
  for (du_id node = 0; node < graph->nodes.count; node++) {
    const struct op *op = op_of_node(graph, node);
    if (op && op->kind == OP_ASSIGN && op->a != DU_NONE && !(op->flags & OP_WEAK))
      note_overwrite(&trail, graph->functions[node_at(graph, node)->function].first_op + op->a,
                     node);
    if (usage->reasons[node] & USED_ALWAYS)
      continue;
    FOR_EACH_EDGE(graph, node, edge) {
      du_id needed = graph->edges.items[edge].to;
      if (!(usage->reasons[needed] & USED_ALWAYS) && !ends_at_gate(usage, needed, node))
        PUSH(arena, uses, (struct pair){needed, node});
    }
  }
  trail.users = relation_of(arena, graph->nodes.count, &uses);
  for (uint32_t i = 0; i < graph->overwrites.count; i++)
    note_overwrite(&trail, graph->overwrites.items[i].from, graph->overwrites.items[i].to);
  return trail;
}

static void visit(struct trail *trail, du_id node, du_id from) {
  if (trail->seen[node] == trail->round)
    return;
  trail->seen[node] = trail->round;
  trail->steps_by_node[node] = trail->steps.count;
  enum node_kind kind = node_at(trail->usage->graph, node)->kind;
  bool direct = (from == DU_NONE || trail->steps.items[from].direct) && kind != NODE_BRANCH;
  PUSH(trail->arena, trail->steps, (struct trail_step){node, from, direct});
}

static void return_through(struct trail *trail, du_id link_id, uint32_t output, du_id from) {
  const struct link *link = &trail->usage->graph->links.items[link_id];
  if (output >= link->out_count)
    return;
  /* Inside a callee, what is used may be used for other callers only. */
  bool ascends = trail->entered[link_id] != trail->round;
  bool in_callee = !ascends && trail->returns_freely[link->caller] != trail->round;
  if (trail->usage->reasons[link->first_out + output] & (in_callee ? USED_ALWAYS : UINT64_MAX))
    return;
  if (ascends)
    trail->returns_freely[link->caller] = trail->round;
  visit(trail, link->first_out + output, from);
}

/* Whether a call happens decides all that it gives, and says nothing of what dies inside it. */
static void enter_callee(struct trail *trail, du_id step, du_id link_id) {
  const struct link *link = &trail->usage->graph->links.items[link_id];
  const struct function_graph *callee = &trail->usage->graph->functions[link->callee];
  uint32_t input = trail->steps.items[step].node - link->first_in;
  trail->entered[link_id] = trail->round;
  if (input != ENTRY_INPUT)
    visit(trail, callee->first_in + input, step);
  for (uint32_t output = 0; output < link->out_count; output++)
    if (input == ENTRY_INPUT || trail->seen[callee->first_out + output] == trail->round)
      return_through(trail, link_id, output, step);
}

static void leave_callee(struct trail *trail, du_id step, const struct node *formal) {
  const id_vector *incoming = &trail->usage->graph->functions[formal->function].incoming;
  for (uint32_t i = 0; i < incoming->count; i++)
    if (trail->returns_freely[formal->function] == trail->round ||
        trail->entered[incoming->items[i]] == trail->round)
      return_through(trail, incoming->items[i], formal->index, step);
}

/* The graph has no edge through escaped memory. */
static void cross_shared_memory(struct trail *trail, du_id step) {
  const struct graph *graph = trail->usage->graph;
  du_id access = access_of_write(graph, trail->usage->shared, trail->steps.items[step].node);
  if (access == DU_NONE)
    return;
  find_loads(&trail->meeting, access);
  for (uint32_t i = 0; i < trail->meeting.found.count; i++) {
    const struct op_site load = trail->meeting.found.items[i];
    du_id node = graph->functions[load.function].first_op + load.op;
    if (is_used(trail->usage, node))
      continue;
    trail->returns_freely[load.function] = trail->round;
    visit(trail, node, step);
  }
}

static void advance(struct trail *trail, du_id step) {
  if (never_runs(trail->usage, trail->steps.items[step].node))
    return;
  const struct graph *graph = trail->usage->graph;
  du_id id = trail->steps.items[step].node;
  const struct node *node = node_at(graph, id);
  struct id_list users = related(&trail->users, id);
  for (uint32_t i = 0; i < users.count; i++) {
    if (node->kind == NODE_POOL && node_at(graph, users.items[i])->kind != NODE_POOL)
      trail->returns_freely[node_at(graph, users.items[i])->function] = trail->round;
    visit(trail, users.items[i], step);
  }
  if (trail->usage->is_held[id])
    cross_shared_memory(trail, step);
  if (node->kind == NODE_ACTUAL_IN)
    enter_callee(trail, step, node->index);
  else if (node->kind == NODE_FORMAL_OUT)
    leave_callee(trail, step, node);
}

void follow_trail(struct trail *trail, const id_vector *starts) {
  trail->round++;
  next_round(&trail->meeting);
  trail->steps.count = 0;
  for (uint32_t i = 0; i < starts->count; i++) {
    trail->returns_freely[node_at(trail->usage->graph, starts->items[i])->function] = trail->round;
    visit(trail, starts->items[i], DU_NONE);
  }
  for (du_id step = 0; step < trail->steps.count && step < MAX_STEPS; step++)
    advance(trail, step);
}

bool trail_is_logged(const struct trail *trail) {
  for (uint32_t i = 0; trail->usage->graph->points_to->linkage->has_logs && i < trail->steps.count;
       i++) {
    const struct op *op = op_of_node(trail->usage->graph, trail->steps.items[i].node);
    if (op && op->flags & OP_LOGGED)
      return true;
  }
  return false;
}
