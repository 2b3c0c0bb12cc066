#include "claims/relay.h"

#include "naming/place.h"

enum { MAX_STEPS = 48 };

struct search {
  struct ranges *ranges;
  struct origin_search *origins;
  int fuel;
};

static bool only_decides(struct search *search, du_id node) {
  const struct op *op = op_of_node(search->ranges->graph, node);
  if (!op || op->kind == OP_PRUNE || --search->fuel < 0)
    return op && op->kind == OP_PRUNE;
  struct id_list users = users_of(search->ranges->arena, search->ranges->usage, node);
  bool decides = op->kind == OP_COMPUTE || op->kind == OP_READ || op->kind == OP_LOAD;
  for (uint32_t i = 0; decides && i < users.count; i++)
    decides = only_decides(search, users.items[i]);
  return decides;
}

static bool passes_on(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  return op ? op->kind == OP_CONFIRM || op->kind == OP_PHI
            : node_at(graph, node)->kind == NODE_MERGE || node_at(graph, node)->kind == NODE_PART;
}

static bool relays(struct search *search, du_id store);

static bool holds_fresh_input(struct search *search, du_id node, du_id load) {
  const struct graph *graph = search->ranges->graph;
  const struct op *op = op_of_node(graph, node);
  struct id_list users = users_of(search->ranges->arena, search->ranges->usage, node);
  for (uint32_t i = 0; i < users.count; i++)
    if (users.items[i] != load && !passes_on(graph, users.items[i]) &&
        !only_decides(search, users.items[i]))
      return false;
  if (op ? op->kind == OP_STORE || op->kind == OP_ASSIGN
         : node_at(graph, node)->kind == NODE_ACTUAL_OUT)
    return runs_with(search->ranges, node, load) &&
           (origin_of(search->origins, node).kind == FRESH_INPUT ||
            (op && op->kind == OP_STORE && relays(search, node)));
  FOR_EACH_NEED(graph, node, need)
    if (passes_on(graph, node) && --search->fuel >= 0 && holds_fresh_input(search, need, load))
      return true;
  return false;
}

static bool relays(struct search *search, du_id store) {
  const struct graph *graph = search->ranges->graph;
  du_id function = function_of(graph, store);
  const struct op *ops = body_at(graph, function)->ops;
  du_id value = op_of_node(graph, store)->b;
  while (ops[value].kind == OP_COMPUTE && ops[value].a < value &&
         (ops[value].b == DU_NONE || ops[ops[value].b].kind == OP_CONSTANT))
    value = ops[value].a;
  const struct place place = place_of_op(graph, function, value);
  du_id load = node_of_site(graph, function, value);
  if (place.variable == DU_NONE || !place_is_owned(graph, &place) || --search->fuel < 0)
    return false;
  /* An array counts only where it is copied whole, as a row is. */
  for (uint32_t i = 0; i < place.step_count; i++)
    if (place.steps[i].kind == INTO_ELEMENT && !is_implicit(graph, load))
      return false;
  FOR_EACH_NEED(graph, load, need)
    if (holds_fresh_input(search, need, load))
      return true;
  return false;
}

bool relays_input(struct ranges *ranges, struct origin_search *origins, du_id store) {
  return op_of_node(ranges->graph, store) &&
         relays(&(struct search){ranges, origins, MAX_STEPS}, store);
}
