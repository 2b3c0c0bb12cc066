#include "ranges/rows.h"

enum { MAX_STEPS = 64 };

static bool is_address_part(const struct op *op) {
  return op->kind == OP_FIELD || op->kind == OP_INDEX || op->kind == OP_COPY;
}

du_id row_pointer_of(const struct graph *graph, du_id store) {
  du_id function = function_of(graph, store);
  const struct op *ops = body_at(graph, function)->ops;
  du_id id = op_of_node(graph, store)->a;
  while (is_address_part(&ops[id]) && ops[id].a < id)
    id = ops[id].a;
  return ops[id].kind == OP_LOAD ? graph->functions[function].first_op + id : DU_NONE;
}

static bool stores_fresh_block(struct ranges *ranges, du_id store) {
  const struct graph *graph = ranges->graph;
  du_id function = function_of(graph, store);
  const struct op *ops = body_at(graph, function)->ops;
  du_id value = op_of_node(graph, store)->b;
  /* A block that has been loaded or has a name may go to a second place. */
  while (ops[value].kind == OP_COPY && ops[value].a < value &&
         users_of(ranges->arena, ranges->usage, node_of_site(graph, function, value)).count <= 1)
    value = ops[value].a;
  return ops[value].kind == OP_CONSTANT ||
         (ops[value].kind == OP_ALLOCATE &&
          users_of(ranges->arena, ranges->usage, node_of_site(graph, function, value)).count <= 1);
}

id_vector row_allocations(struct ranges *ranges, du_id load) {
  const struct graph *graph = ranges->graph;
  du_id address = node_of_site(graph, function_of(graph, load), op_of_node(graph, load)->a);
  id_vector stores = {0};
  id_vector pending = {0};
  struct map seen = {0};
  PUSH(ranges->arena, pending, load);
  while (pending.count) {
    du_id next = POP(pending);
    FOR_EACH_NEED(graph, next, source) {
      const struct op *op = op_of_node(graph, source);
      du_id *slot = map_slot(ranges->arena, &seen, source);
      if (source == address || *slot != DU_NONE)
        continue;
      *slot = 0;
      if (node_at(graph, source)->kind == NODE_MERGE && seen.count < MAX_STEPS)
        PUSH(ranges->arena, pending, source);
      else if (op && op->kind == OP_STORE && stores_fresh_block(ranges, source))
        PUSH(ranges->arena, stores, source);
      else
        return (id_vector){0};
    }
  }
  return stores;
}

static bool leads_to_reading(struct ranges *ranges, du_id pointer, int *fuel) {
  struct id_list users = users_of(ranges->arena, ranges->usage, pointer);
  for (uint32_t i = 0; i < users.count; i++) {
    const struct op *op = op_of_node(ranges->graph, users.items[i]);
    if (!op || --*fuel < 0)
      return true;
    /* Anything else that arithmetic does to a pointer lets its block escape. */
    if (op->kind == OP_COMPUTE || op->kind == OP_PRUNE || op->kind == OP_CONFIRM ||
        op->flags & OP_RELEASES ||
        (op->kind == OP_STORE && op->b != node_at(ranges->graph, pointer)->index))
      continue;
    if ((!is_address_part(op) && op->kind != OP_READ && op->kind != OP_ASSIGN) ||
        leads_to_reading(ranges, users.items[i], fuel))
      return true;
  }
  return node_at(ranges->graph, pointer)->is_output;
}

bool may_lead_to_reading(struct ranges *ranges, du_id pointer) {
  return leads_to_reading(ranges, pointer, &(int){MAX_STEPS});
}
