#include "flow/cfg.h"

static bool can_be_entered(const struct du_function *function, du_id id) {
  const struct du_block *block = &function->blocks[id];
  if (!block->instr_count)
    return true;
  const struct du_instr *first = &function->instrs[block->first_instr];
  if (first->kind != DU_PRUNE)
    return true;
  const struct du_expr *condition = &function->exprs[first->operand];
  return condition->kind != DU_INTEGER || (condition->value != 0) == !!(first->flags & DU_TAKEN);
}

/* The edges that can be taken. Those of one block keep their order. */
static pair_vector live_edges(struct arena *scratch, const struct du_function *function) {
  pair_vector edges = {0};
  du_id *last_source = arena_ids(scratch, function->block_count);
  du_id *pending = NEW(scratch, du_id, function->block_count);
  uint32_t pending_count = 0;
  pending[pending_count++] = DU_ENTRY_BLOCK;
  while (pending_count) {
    du_id from = pending[--pending_count];
    const struct du_block *block = &function->blocks[from];
    for (uint32_t i = 0; i < block->successor_count; i++) {
      du_id to = function->successors[block->first_successor + i];
      if (last_source[to] == from || !can_be_entered(function, to))
        continue;
      if (last_source[to] == DU_NONE)
        pending[pending_count++] = to;
      last_source[to] = from;
      PUSH(scratch, edges, (struct pair){from, to});
    }
  }
  return edges;
}

static bool *find_landings(struct arena *arena, const struct du_function *function) {
  bool *is_landing = NULL;
  for (du_id id = 0; id < function->block_count; id++) {
    const struct du_block *block = &function->blocks[id];
    if (!block->instr_count || function->instrs[block->first_instr].kind != DU_LANDING)
      continue;
    is_landing = is_landing ? is_landing : NEW(arena, bool, function->block_count);
    is_landing[id] = true;
  }
  return is_landing;
}

struct cfg cfg_of(struct arena *arena, struct arena *scratch, const struct du_function *function) {
  struct cfg cfg = {.block_count = function->block_count,
                    .reachable = NEW(arena, bool, function->block_count),
                    .is_landing = find_landings(arena, function)};
  pair_vector edges = live_edges(scratch, function);
  cfg.successors = relation_of(arena, cfg.block_count, &edges);
  for (uint32_t i = 0; i < edges.count; i++)
    edges.items[i] = (struct pair){edges.items[i].to, edges.items[i].from};
  cfg.predecessors = relation_of(arena, cfg.block_count, &edges);

  id_vector post_order = {0};
  relation_post_order(scratch, &cfg.successors, DU_ENTRY_BLOCK, cfg.reachable, &post_order);
  cfg.order = reversed_ids(arena, &post_order);
  return cfg;
}

bool is_branch(const struct cfg *cfg, du_id block) {
  struct id_list successors = related(&cfg->successors, block);
  uint32_t count = successors.count;
  for (uint32_t i = 0; cfg->is_landing && i < successors.count; i++)
    count -= cfg->is_landing[successors.items[i]];
  return count > 1;
}
