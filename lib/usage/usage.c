#include "usage/usage.h"

#include "usage/dead_code.h"
#include "usage/gates.h"

struct solver {
  const struct graph *graph;
  struct walk walk;
  const bool *never_runs;
  struct relation guards; /* by node, if there is one that never runs */
  struct gates gates;
  item_vector released;
};

/* Code that never runs needs nothing. But other values in the tests that rule it out would make it
 * run, so those tests matter in its place. */
static void mark_guards(struct solver *solver, struct item dead, uint64_t reasons) {
  const struct graph *graph = solver->graph;
  const struct node *node = node_at(graph, dead.node);
  du_id op = node->kind == NODE_OP ? node->index : graph->links.items[node->index].call;
  FOR_EACH_RELATED(&solver->guards, node_of_site(graph, node->function, op), guard)
    walk_mark(&solver->walk, (struct item){guard, dead.lane}, reasons);
}

/* A pool needs a formal output for the sake of unseen callers, since those that are seen have an
 * actual one. They have none for a pooled global, whose writes must matter to all of them. */
static bool may_arrive(void *context, du_id from, struct item to, uint64_t reasons) {
  struct solver *solver = context;
  const struct node *node = node_at(solver->graph, to.node);
  if (node->kind == NODE_FORMAL_OUT && from != DU_NONE &&
      node_at(solver->graph, from)->kind == NODE_POOL &&
      !solver->graph->points_to->memories[node->function].pooled) {
    walk_enter(&solver->walk, to.node);
    return false;
  }
  bool is_dead = solver->never_runs && solver->never_runs[to.node];
  if (is_dead)
    mark_guards(solver, to, reasons);
  return !is_dead;
}

static bool may_leave(void *context, struct item item) {
  struct solver *solver = context;
  bool passes = pass_gates(&solver->gates, item, &solver->released);
  while (solver->released.count)
    walk_again(&solver->walk, POP(solver->released));
  return passes;
}

static bool is_result_slot(const struct memory *memory, const struct object *object) {
  return object->kind == OBJECT_PARAMETER &&
         memory->body->function->variables[object->id].kind == DU_RESULT_SLOT;
}

/* A function's result is its output even if no caller takes it. An unseen caller may read all the
 * memory that it can reach; what becomes of a global is for the pools to say. */
static void need_own_outputs(struct solver *solver, du_id function) {
  const struct function_graph *own = &solver->graph->functions[function];
  const struct memory *memory = memory_of(solver->graph, function);
  walk_enter(&solver->walk, own->first_out + RESULT_OUTPUT);
  for (uint32_t output = FIRST_PORT_OUTPUT; output < own->out_count; output++) {
    const struct object *object = object_at(memory, output_cell(own, output)->object);
    if (object->kind != OBJECT_GLOBAL &&
        (memory->has_unseen_caller || is_result_slot(memory, object)))
      walk_enter(&solver->walk, own->first_out + output);
  }
}

/* A node is always used only if it is in every variant. Otherwise that depends on the caller, as it
 * does for the result. */
static uint64_t reasons_in_any_variant(const struct solver *solver, du_id node) {
  uint64_t any = 0;
  uint64_t every = UINT64_MAX;
  uint32_t count = variant_count(solver->graph->variants, function_of(solver->graph, node));
  for (uint32_t variant = 0; variant < count; variant++) {
    any |= ways_at(&solver->walk, (struct item){node, variant});
    every &= ways_at(&solver->walk, (struct item){node, variant});
  }
  return any & ~every & USED_ALWAYS ? (any ^ USED_ALWAYS) | way_of_port(RESULT_OUTPUT) : any;
}

struct usage usage_of(struct arena *arena, struct arena *scratch, const struct graph *graph,
                      const struct shared *shared, const struct run *const *runs) {
  struct solver solver = {graph, .never_runs = dead_nodes(arena, graph, runs),
                          .gates = gates_of(arena, scratch, graph, shared)};
  if (solver.never_runs)
    solver.guards = guards_of_dead_code(scratch, graph, runs);
  solver.walk = walk_new(arena, scratch, graph, BACKWARD, WALK_VARIANTS,
                         (struct walk_rules){&solver, may_arrive, may_leave});
  for (du_id node = 0; node < graph->nodes.count; node++)
    if (node_at(graph, node)->is_output)
      walk_jump(&solver.walk, DU_NONE, node);
  for (uint32_t i = 0; i < graph->points_to->order.count; i++)
    need_own_outputs(&solver, graph->points_to->order.items[i]);
  run_walk(&solver.walk);
  uint64_t *reasons = solver.walk.ways;
  for (du_id node = 0; graph->variants->selectors && node < graph->nodes.count; node++)
    reasons[node] = reasons_in_any_variant(&solver, node);
  return (struct usage){graph,
                        shared,
                        reasons,
                        solver.gates.sealed,
                        runs,
                        solver.never_runs,
                        close_gates(arena, &solver.gates, reasons)};
}

void keep_used(const struct usage *usage, id_vector *nodes, uint32_t first) {
  uint32_t kept = first;
  for (uint32_t i = first; i < nodes->count; i++)
    if (is_used(usage, nodes->items[i]))
      nodes->items[kept++] = nodes->items[i];
  nodes->count = kept;
}

struct id_list users_of(struct arena *arena, const struct usage *usage, du_id node) {
  const struct graph *graph = usage->graph;
  id_vector users = {0};
  FOR_EACH_DEPENDENT(graph, node, user)
    if (is_used(usage, user) && function_of(graph, user) == function_of(graph, node))
      PUSH(arena, users, user);
  return (struct id_list){users.items, users.count};
}
