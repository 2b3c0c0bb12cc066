#include "ranges/last_round.h"

enum { MAX_STEPS = 32 };

struct search {
  const struct sweeper *sweeper;
  struct ranges *ranges;
  du_id first_op;
  id_vector passed; /* nodes */
  struct last_round found;
  du_id phi;
};

/* Follows the value through arithmetic and registers. It must all end in one phi. */
static bool follow(struct search *search, du_id node) {
  if (search->passed.count == MAX_STEPS || node_at(search->ranges->graph, node)->is_output)
    return false;
  PUSH(search->ranges->arena, search->passed, node);
  struct id_list users = users_of(search->ranges->arena, search->ranges->usage, node);
  for (uint32_t i = 0; i < users.count; i++) {
    const struct op *op = op_of_node(search->ranges->graph, users.items[i]);
    if (op && op->kind == OP_PHI && search->phi == DU_NONE) {
      search->phi = users.items[i];
      search->found = (struct last_round){(du_id)op->number, node};
    } else if (!op || (op->kind != OP_COMPUTE && op->kind != OP_READ && op->kind != OP_ASSIGN) ||
               !follow(search, users.items[i])) {
      return false;
    }
  }
  return true;
}

static du_id block_of(const struct search *search, du_id node) {
  const struct op *op = op_of_node(search->ranges->graph, node);
  return op->kind == OP_PHI ? (du_id)op->number
                            : search->sweeper->own->block_of[node - search->first_op];
}

/* Whether the test at the head is the only way out, and every round makes the assignment. */
static bool runs_whole_rounds(const struct search *search, struct loops *loops,
                              const bool *inside) {
  du_id head = search->found.head;
  if (!is_branch(loops->cfg, head) || loop_test(loops, head) == DU_NONE)
    return false;
  for (du_id block = 0; block < loops->cfg->block_count; block++) {
    struct id_list successors = related(&loops->cfg->successors, block);
    for (uint32_t i = 0; inside[block] && i < successors.count; i++)
      if (successors.items[i] == head
              ? !dominates(loops, block_of(search, search->found.assignment), block)
              : block != head && !inside[successors.items[i]])
        return false;
  }
  return related(&loops->cfg->successors, head).count == 2;
}

struct last_round last_round_of(const struct sweeper *sweeper, du_id load) {
  struct loops *loops = &sweeper->own->numbers.loops;
  du_id first_op = sweeper->ranges->graph->functions[sweeper->own->function].first_op;
  struct search search = {sweeper, sweeper->ranges, first_op, {0}, EVERY_ROUND, DU_NONE};
  if (loops->cycle[sweeper->own->block_of[load]] == DU_NONE || !follow(&search, first_op + load) ||
      search.phi == DU_NONE)
    return EVERY_ROUND;
  const bool *inside = loop_blocks(loops, search.found.head);
  if (!inside || !runs_whole_rounds(&search, loops, inside))
    return EVERY_ROUND;
  for (uint32_t i = 0; i < search.passed.count; i++)
    if (!inside[block_of(&search, search.passed.items[i])] ||
        block_of(&search, search.passed.items[i]) == search.found.head)
      return EVERY_ROUND;
  struct id_list users = users_of(search.ranges->arena, search.ranges->usage, search.phi);
  for (uint32_t i = 0; i < users.count; i++)
    if (!op_of_node(search.ranges->graph, users.items[i]) ||
        inside[block_of(&search, users.items[i])])
      return EVERY_ROUND;
  return search.found;
}
