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

bool is_in_dead_block(const struct graph *graph, const struct run *const *runs, du_id id) {
  const struct node *node = node_at(graph, id);
  if (node->kind != NODE_OP || !runs || !runs[node->function])
    return false;
  const struct body *body = body_at(graph, node->function);
  FOR_EACH_ID(block, body->cfg.order)
    if (node->index >= body->blocks[block].first && node->index < body->blocks[block].end)
      return block != DU_EXIT_BLOCK && !runs[node->function]->reached[block];
  return false;
}

static void add_guarded(struct arena *arena, const struct graph *graph, const struct run *run,
                        du_id branch, pair_vector *pairs) {
  const struct node *node = node_at(graph, branch);
  const struct body *body = body_at(graph, node->function);
  du_id first = graph->functions[node->function].first_op;
  bool *seen = arena_copy(arena, run->reached, body->cfg.block_count, sizeof *seen);
  struct id_list successors = related(&body->cfg.successors, node->index);
  id_vector dead = {0};
  for (uint32_t i = 0; i < successors.count; i++)
    relation_post_order(arena, &body->cfg.successors, successors.items[i], seen, &dead);
  for (uint32_t i = 0; i < dead.count; i++)
    for (du_id id = body->blocks[dead.items[i]].first; id < body->blocks[dead.items[i]].end; id++)
      if (acts(&body->ops[id]))
        PUSH(arena, *pairs, (struct pair){first + id, branch});
}

struct relation guards_of_dead_code(struct arena *arena, const struct graph *graph,
                                    const struct run *const *runs) {
  pair_vector pairs = {0};
  for (du_id id = 0; id < graph->nodes.count; id++) {
    const struct node *node = node_at(graph, id);
    const struct run *run = node->kind == NODE_BRANCH ? runs[node->function] : NULL;
    if (run && run->reached[node->index])
      add_guarded(arena, graph, run, id, &pairs);
  }
  return relation_of(arena, graph->nodes.count, &pairs);
}
