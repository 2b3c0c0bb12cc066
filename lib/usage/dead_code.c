#include "usage/dead_code.h"

/* An expression may be shared with code that does run, and a prune stands for its whole branch. */
static bool acts(const struct op *op) {
  return op->kind == OP_ASSIGN || op->kind == OP_STORE || op->kind == OP_CONFIRM ||
         op->kind == OP_CALL || op->kind == OP_EFFECT;
}

const bool *dead_nodes(struct arena *arena, const struct graph *graph,
                       const struct run *const *runs) {
  bool *dead = NULL;
  for (du_id function = 0; runs && function < program_of(graph)->functions.count; function++) {
    const struct body *body = body_at(graph, function);
    for (uint32_t i = 0; runs[function] && i < body->cfg.order.count; i++) {
      du_id block = body->cfg.order.items[i];
      if (runs[function]->reached[block] || block == DU_EXIT_BLOCK)
        continue;
      dead = dead ? dead : NEW(arena, bool, graph->nodes.count);
      for (du_id id = body->blocks[block].first; id < body->blocks[block].end; id++)
        dead[graph->functions[function].first_op + id] = acts(&body->ops[id]);
    }
  }
  for (uint32_t i = 0; dead && i < graph->links.count; i++) {
    const struct link *link = &graph->links.items[i];
    bool is_dead = dead[graph->functions[link->caller].first_op + link->call];
    for (du_id node = link->first_in; node < link->first_out + link->out_count; node++)
      dead[node] = is_dead;
  }
  return dead;
}
