/* The elements of an array that it is usual to leave out. */
#include "policy/hearing.h"

#include <string.h>

/* Whether the node reads single elements of the array. */
static bool picks_element(const struct graph *graph, du_id id, const struct targets *array) {
  const struct node *node = node_at(graph, id);
  const struct op *op = op_of_node(graph, id);
  if (op)
    return op->kind == OP_LOAD && op->type.bits &&
           share_object(array, targets_of(memory_of(graph, node->function), op->a));
  const struct link *link = node->kind == NODE_ACTUAL_IN ? &graph->links.items[node->index] : NULL;
  if (!link || id - link->first_in < first_port_input(body_at(graph, link->callee)))
    return false;
  const struct cell *port = input_cell(graph, link->callee, id - link->first_in);
  return region_is_exact(&port->region) && share_object(array, actual_targets(graph, link, port));
}

/* As in `v[0] + sum_of_rest(v, n)`. */
bool caller_handles_rest(struct hearing *hearing) {
  struct ranges *ranges = hearing->ranges;
  du_id formal = hearing->claim->left_out->array->port;
  const struct graph *graph = ranges->graph;
  const id_vector *incoming = &graph->functions[function_of(graph, formal)].incoming;
  for (uint32_t i = 0; i < incoming->count; i++) {
    const struct link *link = &graph->links.items[incoming->items[i]];
    const struct function_graph *caller = &graph->functions[link->caller];
    const struct targets *array =
        actual_targets(graph, link, input_cell(graph, link->callee, node_at(graph, formal)->index));
    for (du_id node = caller->first_op; node < caller->end; node++)
      if (is_used(ranges->usage, node) && (node < link->first_in || node >= link->first_out) &&
          picks_element(graph, node, array) && runs_with(ranges, node, link->first_in))
        return true;
  }
  return false;
}

static bool is_blamed(const struct sweep *sweep, const struct gap *gap) {
  for (uint32_t i = 0; i < sweep->term_count; i++)
    if (sweep->terms[i].blames[gap->side].node == gap->blame.node)
      return true;
  return false;
}

/* As in `(x[i] - x[i - 1]) * y[i]`, where the loop does go over all of x. */
bool bound_suits_another(struct hearing *hearing) {
  const struct left_out *own = hearing->claim->left_out;
  for (const struct array_parameter *other = own->siblings;
       other < own->siblings + own->sibling_count; other++)
    for (uint32_t i = 0; !other->gaps.count && i < other->readers.sweeps.count; i++)
      if (is_blamed(&other->readers.sweeps.items[i], &own->gap))
        return true;
  return false;
}

/* As in `for (month = 1; month <= 12; month++)` over `days[13]`. */
bool counts_from_one(struct hearing *hearing) {
  const struct graph *graph = hearing->claims->graph;
  const struct array_parameter *array = hearing->claim->left_out->array;
  const struct gap *gap = &hearing->claim->left_out->gap;
  for (uint32_t i = 0; gap->filled && gap->side == LOW && i < array->readers.sweeps.count; i++) {
    const struct blame end = blame_of_sweep(&array->readers.sweeps.items[i], HIGH, ~0U);
    const struct body *body = body_at(graph, function_of(graph, end.node));
    if (end.kind == BLAME_TEST &&
        body->ops[without_casts(body, op_of_node(graph, end.node)->a)].operation == DU_LESS_EQUAL)
      return true;
  }
  return false;
}

/* The first of them is the command, in whatever form they are kept. */
static bool names_arguments(const char *name) {
  return strstr(name, "argv") || strcmp(name, "args") == 0 || strcmp(name, "objv") == 0;
}

/* A heading or a command comes first among lines or words. */
bool is_heading(struct hearing *hearing) {
  const struct left_out *own = hearing->claim->left_out;
  const struct gap *gap = &own->gap;
  if (own->array)
    return (own->are_text ||
            names_arguments(
                place_variable(hearing->claims->graph, &hearing->claim->place)->name)) &&
           gap->side == LOW && gap->blame.kind != BLAME_OVERWRITE;
  return own->are_text && gap->side == LOW && linear_is_constant(&gap->last) &&
         !gap->last.constant && !gap->period;
}

/* To pick some fields of a line that is split is as to pick some of a record. */
bool picks_fields(struct hearing *hearing) {
  const struct left_out *own = hearing->claim->left_out;
  return !own->is_swept &&
         (own->are_text ||
          (!own->gap.in_columns && (!own->gap.filled || hearing->claim->hints & HINT_BULK)));
}
