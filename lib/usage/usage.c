#include "usage/usage.h"

struct solver {
  struct arena *scratch;
  const struct graph *graph;
  uint64_t *reasons;
  bool *queued;
  /* Nodes that are always used go first: they need no other reason, nor does what they reach. */
  id_vector always, others;
};

/* Outputs past the first 63 share reasons, which can only make more of them used. */
static uint64_t reason_for(uint32_t output) { return UINT64_C(2) << output % 63; }

static void mark(struct solver *solver, du_id node, uint64_t reasons) {
  uint64_t known = solver->reasons[node];
  if (known & USED_ALWAYS || !(reasons & ~known))
    return;
  if (reasons & USED_ALWAYS) {
    solver->reasons[node] = USED_ALWAYS;
    PUSH(solver->scratch, solver->always, node);
    return;
  }
  solver->reasons[node] |= reasons;
  if (!solver->queued[node])
    PUSH(solver->scratch, solver->others, node);
  solver->queued[node] = true;
}

static void need_output(struct solver *solver, du_id function, uint32_t output) {
  mark(solver, solver->graph->functions[function].first_out + output, reason_for(output));
}

/* Callers have no actual node for a pooled global, so its writes must matter to all of them. */
static void follow_edge(struct solver *solver, du_id to, uint64_t reasons) {
  const struct node *node = node_at(solver->graph, to);
  if (node->kind == NODE_FORMAL_OUT && !solver->graph->points_to->memories[node->function].pooled)
    need_output(solver, node->function, node->index);
  else
    mark(solver, to, node->kind == NODE_POOL ? USED_ALWAYS : reasons);
}

static void enter_callee(struct solver *solver, const struct link *link, du_id actual) {
  uint32_t output = actual - link->first_out;
  need_output(solver, link->callee, output);
  du_id formals = solver->graph->functions[link->callee].first_in;
  for (uint32_t i = 0; i < link->in_count; i++)
    if (solver->reasons[formals + i] & reason_for(output))
      mark(solver, link->first_in + i, solver->reasons[actual]);
}

static void return_to_callers(struct solver *solver, const struct node *formal, uint64_t reasons) {
  const id_vector *incoming = &solver->graph->functions[formal->function].incoming;
  for (uint32_t i = 0; i < incoming->count; i++) {
    const struct link *link = &solver->graph->links.items[incoming->items[i]];
    if (formal->index >= link->in_count)
      return;
    uint64_t passed = reasons & USED_ALWAYS;
    for (uint32_t output = 0; !(passed & USED_ALWAYS) && output < link->out_count; output++)
      if (reasons & reason_for(output))
        passed |= solver->reasons[link->first_out + output];
    mark(solver, link->first_in + formal->index, passed);
  }
}

static void propagate(struct solver *solver, du_id id) {
  const struct graph *graph = solver->graph;
  const struct node *node = node_at(graph, id);
  FOR_EACH_EDGE(graph, id, edge)
  follow_edge(solver, graph->edges.items[edge].to, solver->reasons[id]);
  if (node->kind == NODE_ACTUAL_OUT)
    enter_callee(solver, &graph->links.items[node->index], id);
  else if (node->kind == NODE_FORMAL_IN)
    return_to_callers(solver, node, solver->reasons[id]);
}

static bool is_result_slot(const struct memory *memory, const struct object *object) {
  return object->kind == OBJECT_PARAMETER &&
         memory->body->function->variables[object->id].kind == DU_RESULT_SLOT;
}

/* A function's result is its output even if no caller takes it. An unseen caller may read all the
 * memory that it can reach; what becomes of a global is for the pools to say. */
static void need_own_outputs(struct solver *solver, du_id function) {
  const struct function_graph *own = &solver->graph->functions[function];
  const struct memory *memory = &solver->graph->points_to->memories[function];
  bool unseen_caller = solver->graph->points_to->entries[function] != ENTERED_BY_CALLS;
  need_output(solver, function, RESULT_OUTPUT);
  for (uint32_t output = FIRST_PORT_OUTPUT; output < own->out_count; output++) {
    const struct object *object = object_at(memory, output_cell(own, output)->object);
    if (object->kind != OBJECT_GLOBAL && (unseen_caller || is_result_slot(memory, object)))
      need_output(solver, function, output);
  }
}

struct usage usage_of(struct arena *arena, struct arena *scratch, const struct graph *graph) {
  struct solver solver = {scratch, graph, NEW(arena, uint64_t, graph->nodes.count),
                          .queued = NEW(scratch, bool, graph->nodes.count)};
  for (uint32_t i = 0; i < graph->outputs.count; i++)
    mark(&solver, graph->outputs.items[i], USED_ALWAYS);
  for (uint32_t i = 0; i < graph->points_to->order.count; i++)
    need_own_outputs(&solver, graph->points_to->order.items[i]);
  /* First in, first out, so that a node gathers several reasons before it passes them on. */
  id_vector round = {0};
  for (uint32_t next = 0; solver.always.count || next < round.count || solver.others.count;) {
    if (solver.always.count) {
      propagate(&solver, POP(solver.always));
    } else if (next < round.count) {
      du_id node = round.items[next++];
      solver.queued[node] = false;
      if (!(solver.reasons[node] & USED_ALWAYS))
        propagate(&solver, node);
    } else {
      id_vector emptied = {round.items, 0, round.capacity};
      round = solver.others;
      solver.others = emptied;
      next = 0;
    }
  }
  return (struct usage){graph, solver.reasons};
}
