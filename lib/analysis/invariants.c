/* What each stage promises to the next. The builds with sanitizers check all of it after every
 * analysis. They make no plugin, so a broken promise can never stop a compiler. */
#include "analysis/analysis.h"

#define REQUIRE(condition)                                                                         \
  do {                                                                                             \
    if (!(condition))                                                                              \
      return #condition;                                                                           \
  } while (0)

static const char *check_body(const struct body *body, const struct shared *shared,
                              du_id function) {
  for (du_id id = 0; id < body->op_count; id++) {
    const struct op *op = &body->ops[id];
    REQUIRE((op->kind == OP_PARAMETER) == (id < body->parameter_count));
    REQUIRE((op->a == DU_NONE || op->a < body->op_count) &&
            (op->b == DU_NONE || op->b < body->op_count));
    du_id access =
        op->kind == OP_LOAD || op->kind == OP_STORE ? access_at(shared, function, id) : DU_NONE;
    REQUIRE(access == DU_NONE || shared->accesses[access].writes == (op->kind == OP_STORE));
  }
  return NULL;
}

static const char *check_link(const struct graph *graph, const struct link *link) {
  const struct function_graph *callee = &graph->functions[link->callee];
  REQUIRE(memory_of(graph, link->caller)->bindings.items[link->binding].callee == link->callee);
  REQUIRE(link->in_count <= callee->in_count && link->out_count <= callee->out_count);
  return NULL;
}

/* A port may carry only what is held, and a call may be made in no variant. */
static bool is_ruled_out(const struct usage *usage, du_id id) {
  const struct node *node = node_at(usage->graph, id);
  return usage->is_held[id] || never_runs(usage, id) || node->kind == NODE_FORMAL_OUT ||
         (node->kind == NODE_ACTUAL_OUT && usage->graph->variants->selectors);
}

/* Only a pool joins two functions. Outputs are used, and so is all that a used node needs. */
static const char *check_node(const struct usage *usage, du_id node) {
  const struct graph *graph = usage->graph;
  REQUIRE(!(is_used(usage, node) && (usage->is_held[node] || never_runs(usage, node))));
  REQUIRE(!node_at(graph, node)->is_output || is_used(usage, node) || is_ruled_out(usage, node));
  FOR_EACH_NEED(graph, node, need) {
    REQUIRE(function_of(graph, need) == function_of(graph, node) ||
            node_at(graph, need)->kind == NODE_POOL || node_at(graph, node)->kind == NODE_POOL);
    REQUIRE(!is_used(usage, node) || is_used(usage, need) || is_ruled_out(usage, need));
  }
  return NULL;
}

static const char *check_claim(const struct usage *usage, const struct claim *claim) {
  REQUIRE(claim->starts.count && claim->range.line);
  FOR_EACH_ID(start, claim->starts)
    REQUIRE(!has_trail(claim) || !is_used(usage, start));
  return NULL;
}

static const char *check_finding(const struct du_finding *finding) {
  REQUIRE(finding->note_count && (finding->quiet == DU_LOUD) == !finding->quiet_rule);
  REQUIRE((finding->quiet == DU_QUIET_FOLLOWS) == (finding->follows != NULL));
  REQUIRE(!finding->follows || !finding->follows->follows);
  return NULL;
}

const char *broken_invariant(const struct du_analysis *analysis) {
  const struct graph *graph = &analysis->graph;
  const char *broken = NULL;
  FOR_EACH_ID(function, analysis->points_to.order)
    broken = broken ? broken : check_body(&analysis->bodies[function], &analysis->shared, function);
  FOR_EACH(link, graph->links)
    broken = broken ? broken : check_link(graph, link);
  for (du_id node = 0; !broken && node < graph->nodes.count; node++)
    broken = check_node(&analysis->usage, node);
  FOR_EACH(claim, analysis->claims.all)
    broken = broken ? broken : check_claim(&analysis->usage, claim);
  for (uint32_t i = 0; !broken && i < analysis->report.finding_count; i++)
    broken = check_finding(&analysis->report.findings[i]);
  return broken;
}
