#include "usage/gates.h"

#include "usage/sealed.h"

static void open_gate(struct gates *gates, struct gate *gate, item_vector *released) {
  gate->is_open = true;
  while (gate->waiting.count)
    PUSH(gates->scratch, *released, POP(gate->waiting));
}

static void need_cell(struct gates *gates, du_id cell, item_vector *released) {
  if (gates->is_needed[cell])
    return;
  gates->is_needed[cell] = true;
  FOR_EACH_RELATED(&gates->shared->touched_by, cell, access)
    if (gates->shared->accesses[access].writes)
      open_gate(gates, &gates->of_accesses[access], released);
}

static void read_cells(struct gates *gates, struct id_list cells, item_vector *released) {
  for (uint32_t i = 0; i < cells.count; i++)
    PUSH(gates->scratch, gates->pending, cells.items[i]);
  while (gates->pending.count) {
    du_id cell = POP(gates->pending);
    if (gates->is_read[cell])
      continue;
    gates->is_read[cell] = true;
    FOR_EACH_RELATED(&gates->shared->overlaps, cell, overlap)
      need_cell(gates, overlap, released);
    FOR_EACH_RELATED(&gates->shared->sources, cell, source)
      PUSH(gates->scratch, gates->pending, source);
  }
}

static const bool *find_ungated(struct arena *scratch, const struct graph *graph,
                                const struct shared *shared) {
  const struct relation calls = call_graph(graph->points_to, scratch);
  bool *reached = NEW(scratch, bool, calls.size);
  id_vector order = {0};
  for (du_id function = 0; function < calls.size; function++)
    if (!shared->runs[function] ||
        runs_for_others(shared, &program_of(graph)->functions.items[function]))
      relation_post_order(scratch, &calls, function, reached, &order);
  return reached;
}

struct gates gates_of(struct arena *arena, struct arena *scratch, const struct graph *graph,
                      const struct shared *shared) {
  struct gates gates = {scratch,
                        graph,
                        shared,
                        sealed_fields(arena, graph->points_to),
                        find_ungated(scratch, graph, shared),
                        NEW(scratch, struct gate, program_of(graph)->fields.count),
                        NEW(scratch, struct gate, shared->cells.size),
                        NEW(scratch, bool, shared->cell_count),
                        NEW(scratch, bool, shared->cell_count),
                        {0}};
  item_vector none = {0};
  for (du_id cell = 0; cell < shared->cell_count; cell++)
    if (shared->exposure[cell] != DU_NONE)
      read_cells(&gates, (struct id_list){&cell, 1}, &none);
  /* A function's result is its output, even if no caller reads it. */
  for (uint32_t i = 0; i < shared->results.count; i++)
    read_cells(&gates, related(&shared->cells, shared->results.items[i]), &none);
  return gates;
}

static bool pass_fields(struct gates *gates, struct item item, const struct op *access,
                        item_vector *released) {
  const struct op *ops = body_at(gates->graph, function_of(gates->graph, item.node))->ops;
  for (du_id id = access->a; is_address_step(program_of(gates->graph), ops, id); id = ops[id].a) {
    const struct op *step = &ops[id];
    if (step->kind != OP_FIELD || !gates->sealed[step->id] || gates->of_fields[step->id].is_open)
      continue;
    if (access->kind == OP_STORE) {
      PUSH(gates->scratch, gates->of_fields[step->id].waiting, item);
      return false;
    }
    open_gate(gates, &gates->of_fields[step->id], released);
  }
  return true;
}

bool pass_gates(struct gates *gates, struct item item, item_vector *released) {
  const struct shared *shared = gates->shared;
  const struct node *node = node_at(gates->graph, item.node);
  const struct op *op = op_of_node(gates->graph, item.node);
  if (op ? op->kind != OP_LOAD && op->kind != OP_STORE : node->kind != NODE_ACTUAL_OUT)
    return true;
  if (op && gates->sealed && !pass_fields(gates, item, op, released))
    return false;
  if (op && op->kind == OP_LOAD) {
    du_id access = access_at(shared, node->function, node->index);
    if (access != DU_NONE && !shared->accesses[access].moves &&
        !gates->of_accesses[access].is_open) {
      gates->of_accesses[access].is_open = true;
      read_cells(gates, related(&shared->cells, access), released);
    }
    return true;
  }
  du_id access = gates->is_ungated[node->function]
                     ? DU_NONE
                     : access_of_write(gates->graph, shared, item.node);
  if (access == DU_NONE || shared->accesses[access].unknown != DU_NONE ||
      gates->of_accesses[access].is_open)
    return true;
  PUSH(gates->scratch, gates->of_accesses[access].waiting, item);
  return false;
}

static void hold_waiting(const struct gate *gates, uint32_t count, uint64_t *reasons,
                         bool *is_held) {
  for (const struct gate *gate = gates; gate < gates + count; gate++) {
    for (uint32_t i = 0; i < gate->waiting.count; i++) {
      reasons[gate->waiting.items[i].node] = 0;
      is_held[gate->waiting.items[i].node] = true;
    }
  }
}

static bool only_carries_held(const struct graph *graph, du_id node, const uint64_t *reasons,
                              const bool *is_held) {
  bool found = false;
  FOR_EACH_NEED(graph, node, write) {
    if (reasons[write] && node_at(graph, write)->kind != NODE_CLEARED)
      return false;
    found |= is_held[write];
  }
  return found;
}

static void hold_port(const struct graph *graph, du_id function, uint32_t output, uint64_t *reasons,
                      bool *is_held) {
  const struct function_graph *own = &graph->functions[function];
  reasons[own->first_out + output] = 0;
  for (uint32_t i = 0; i < own->incoming.count; i++) {
    const struct link *link = &graph->links.items[own->incoming.items[i]];
    if (output < link->out_count && reasons[link->first_out + output]) {
      reasons[link->first_out + output] = 0;
      is_held[link->first_out + output] = true;
    }
  }
}

const bool *close_gates(struct arena *arena, const struct gates *gates, uint64_t *reasons) {
  const struct graph *graph = gates->graph;
  bool *is_held = NEW(arena, bool, graph->nodes.count);
  hold_waiting(gates->of_fields, program_of(graph)->fields.count, reasons, is_held);
  hold_waiting(gates->of_accesses, gates->shared->cells.size, reasons, is_held);
  FOR_EACH_ID(function, graph->points_to->order) {
    const struct function_graph *own = &graph->functions[function];
    for (du_id node = own->first_op + body_at(graph, function)->op_count; node < own->end; node++) {
      if (node_at(graph, node)->kind == NODE_PART && reasons[node] &&
          only_carries_held(graph, node, reasons, is_held)) {
        reasons[node] = 0;
        is_held[node] = true;
      }
    }
    for (uint32_t output = FIRST_PORT_OUTPUT; output < own->out_count; output++)
      if (reasons[own->first_out + output] &&
          only_carries_held(graph, own->first_out + output, reasons, is_held))
        hold_port(graph, function, output, reasons, is_held);
  }
  return is_held;
}
