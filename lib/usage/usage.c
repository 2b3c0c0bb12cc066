#include "usage/usage.h"

#include "graph/variants.h"
#include "usage/dead_code.h"
#include "usage/gates.h"

struct solver {
  struct arena *scratch;
  const struct graph *graph;
  struct variants variants;
  uint64_t *reasons; /* by slot */
  bool *queued;      /* by slot */
  /* Nodes that are always used go first: they need no other reason, nor does what they reach. */
  item_vector urgent, others;
  const bool *never_runs;
  struct relation guards; /* by node, if there is one that never runs */
  struct gates gates;
};

/* Outputs past the first 63 share reasons, which can only make more of them used. */
static uint64_t reason_for(uint32_t output) { return UINT64_C(2) << output % 63; }

static uint64_t reasons_of(const struct solver *solver, du_id node, uint32_t variant) {
  return solver->reasons[slot_of(&solver->variants, node, variant)];
}

static void mark_live(struct solver *solver, du_id node, uint32_t variant, uint64_t reasons) {
  du_id slot = slot_of(&solver->variants, node, variant);
  uint64_t known = solver->reasons[slot];
  if (known & USED_ALWAYS || !(reasons & ~known))
    return;
  if (reasons & USED_ALWAYS) {
    solver->reasons[slot] = USED_ALWAYS;
    PUSH(solver->scratch, solver->urgent, (struct item){node, variant});
    return;
  }
  solver->reasons[slot] |= reasons;
  if (!solver->queued[slot])
    PUSH(solver->scratch, solver->others, (struct item){node, variant});
  solver->queued[slot] = true;
}

/* Code that never runs needs nothing. But other values in the tests that rule it out would make it
 * run, so those tests matter in its place. */
static void mark(struct solver *solver, du_id id, uint32_t variant, uint64_t reasons) {
  if (!solver->never_runs || !solver->never_runs[id]) {
    mark_live(solver, id, variant, reasons);
    return;
  }
  const struct graph *graph = solver->graph;
  const struct node *node = node_at(graph, id);
  du_id op = node->kind == NODE_OP ? node->index : graph->links.items[node->index].call;
  struct id_list guards = related(&solver->guards, graph->functions[node->function].first_op + op);
  for (uint32_t i = 0; i < guards.count; i++)
    mark_live(solver, guards.items[i], variant, reasons);
}

static void mark_every_variant(struct solver *solver, du_id node, uint64_t reasons) {
  uint32_t count = variant_count(&solver->variants, node_at(solver->graph, node)->function);
  for (uint32_t variant = 0; variant < count; variant++)
    mark(solver, node, variant, reasons);
}

static void need_output(struct solver *solver, du_id function, uint32_t output) {
  mark_every_variant(solver, solver->graph->functions[function].first_out + output,
                     reason_for(output));
}

/* Only an edge to or from a pool leaves its function, and only a pool needs a formal output.
 * Callers have no actual node for a pooled global, so its writes must matter to all of them. */
static void follow_edge(struct solver *solver, du_id to, uint32_t variant, uint64_t reasons) {
  const struct node *node = node_at(solver->graph, to);
  if (node->kind == NODE_FORMAL_OUT && !solver->graph->points_to->memories[node->function].pooled)
    need_output(solver, node->function, node->index);
  else if (node->kind == NODE_FORMAL_OUT || node->kind == NODE_POOL)
    mark_every_variant(solver, to, USED_ALWAYS);
  else if (node->kind != NODE_ACTUAL_OUT ||
           variants_called(&solver->variants, node->index, variant))
    mark(solver, to, variant, reasons);
}

static void enter_callee(struct solver *solver, du_id link_id, struct item actual) {
  const struct link *link = &solver->graph->links.items[link_id];
  const struct function_graph *callee = &solver->graph->functions[link->callee];
  uint32_t output = actual.node - link->first_out;
  variant_set called = variants_called(&solver->variants, link_id, actual.variant);
  for (uint32_t inner = 0; inner < variant_count(&solver->variants, link->callee); inner++) {
    if (!(called >> inner & 1))
      continue;
    mark(solver, callee->first_out + output, inner, reason_for(output));
    for (uint32_t i = 0; i < link->in_count; i++)
      if (reasons_of(solver, callee->first_in + i, inner) & reason_for(output))
        mark(solver, link->first_in + i, actual.variant,
             reasons_of(solver, actual.node, actual.variant));
  }
}

/* What the callee's reasons mean to one variant of one caller. */
static uint64_t reasons_in_caller(const struct solver *solver, const struct link *link,
                                  uint32_t variant, uint64_t reasons) {
  uint64_t passed = reasons & USED_ALWAYS;
  for (uint32_t output = 0; !(passed & USED_ALWAYS) && output < link->out_count; output++)
    if (reasons & reason_for(output))
      passed |= reasons_of(solver, link->first_out + output, variant);
  return passed;
}

static void return_to_callers(struct solver *solver, struct item item, uint64_t reasons) {
  const struct node *formal = node_at(solver->graph, item.node);
  const id_vector *incoming = &solver->graph->functions[formal->function].incoming;
  for (uint32_t i = 0; i < incoming->count; i++) {
    const struct link *link = &solver->graph->links.items[incoming->items[i]];
    if (formal->index >= link->in_count)
      return;
    for (uint32_t outer = 0; outer < variant_count(&solver->variants, link->caller); outer++)
      if (variants_called(&solver->variants, incoming->items[i], outer) >> item.variant & 1)
        mark(solver, link->first_in + formal->index, outer,
             reasons_in_caller(solver, link, outer, reasons));
  }
}

static void propagate(struct solver *solver, struct item item) {
  const struct graph *graph = solver->graph;
  const struct node *node = node_at(graph, item.node);
  if (!pass_gates(&solver->gates, item, &solver->urgent))
    return;
  uint64_t reasons = reasons_of(solver, item.node, item.variant);
  FOR_EACH_EDGE(graph, item.node, edge)
  follow_edge(solver, graph->edges.items[edge].to, item.variant, reasons);
  if (node->kind == NODE_ACTUAL_OUT)
    enter_callee(solver, node->index, item);
  else if (node->kind == NODE_FORMAL_IN)
    return_to_callers(solver, item, reasons);
}

/* First in, first out, so that a node gathers several reasons before it passes them on. */
static void drain(struct solver *solver) {
  item_vector round = {0};
  for (uint32_t next = 0; solver->urgent.count || next < round.count || solver->others.count;) {
    if (solver->urgent.count) {
      propagate(solver, POP(solver->urgent));
    } else if (next < round.count) {
      struct item item = round.items[next++];
      solver->queued[slot_of(&solver->variants, item.node, item.variant)] = false;
      if (!(reasons_of(solver, item.node, item.variant) & USED_ALWAYS))
        propagate(solver, item);
    } else {
      item_vector emptied = {round.items, 0, round.capacity};
      round = solver->others;
      solver->others = emptied;
      next = 0;
    }
  }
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
  need_output(solver, function, RESULT_OUTPUT);
  for (uint32_t output = FIRST_PORT_OUTPUT; output < own->out_count; output++) {
    const struct object *object = object_at(memory, output_cell(own, output)->object);
    if (object->kind != OBJECT_GLOBAL &&
        (memory->has_unseen_caller || is_result_slot(memory, object)))
      need_output(solver, function, output);
  }
}

/* A node is always used only if it is in every variant. Otherwise that depends on the caller, as it
 * does for the result. */
static uint64_t reasons_in_any_variant(const struct solver *solver, du_id node) {
  uint64_t any = 0;
  uint64_t every = UINT64_MAX;
  uint32_t count = variant_count(&solver->variants, node_at(solver->graph, node)->function);
  for (uint32_t variant = 0; variant < count; variant++) {
    any |= reasons_of(solver, node, variant);
    every &= reasons_of(solver, node, variant);
  }
  return any & ~every & USED_ALWAYS ? (any ^ USED_ALWAYS) | reason_for(RESULT_OUTPUT) : any;
}

static void settle_reasons(const struct solver *solver) {
  for (du_id node = 0; solver->variants.selectors && node < solver->graph->nodes.count; node++)
    solver->reasons[node] = reasons_in_any_variant(solver, node);
}

struct usage usage_of(struct arena *arena, struct arena *scratch, const struct graph *graph,
                      const struct shared *shared, const struct run *const *runs) {
  struct solver solver = {scratch, graph, variants_of(scratch, graph),

                          .never_runs = dead_nodes(arena, graph, runs),
                          .gates = gates_of(arena, scratch, graph, shared)};
  if (solver.never_runs)
    solver.guards = guards_of_dead_code(scratch, graph, runs);
  solver.reasons = NEW(arena, uint64_t, solver.variants.slot_count);
  solver.queued = NEW(scratch, bool, solver.variants.slot_count);
  for (uint32_t i = 0; i < graph->outputs.count; i++)
    mark_every_variant(&solver, graph->outputs.items[i], USED_ALWAYS);
  for (uint32_t i = 0; i < graph->points_to->order.count; i++)
    need_own_outputs(&solver, graph->points_to->order.items[i]);
  drain(&solver);
  settle_reasons(&solver);
  return (struct usage){graph,
                        shared,
                        solver.reasons,
                        solver.gates.sealed,
                        runs,
                        solver.never_runs,
                        close_gates(arena, &solver.gates, solver.reasons)};
}
