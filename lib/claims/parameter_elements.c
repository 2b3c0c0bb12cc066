/* Claims about the ends of an array parameter that its loop leaves out. */
#include "claims/gap_text.h"
#include "ranges/parameter.h"

#include <string.h>

typedef VECTOR(struct array_parameter) array_vector;

/* Whether the node reads single elements of the array. */
static bool picks_element(const struct graph *graph, du_id id, const struct targets *array) {
  const struct node *node = node_at(graph, id);
  const struct op *op = op_of_node(graph, id);
  if (op)
    return op->kind == OP_LOAD && op->type.bits &&
           share_object(array, targets_of(&graph->points_to->memories[node->function], op->a));
  const struct link *link = node->kind == NODE_ACTUAL_IN ? &graph->links.items[node->index] : NULL;
  if (!link || id - link->first_in < first_port_input(body_at(graph, link->callee)))
    return false;
  const struct cell *port = input_cell(graph, link->callee, id - link->first_in);
  return region_is_exact(&port->region) && share_object(array, actual_targets(graph, link, port));
}

/* As in `v[0] + sum_of_rest(v, n)`. */
static bool caller_handles_rest(struct ranges *ranges, du_id formal) {
  const struct graph *graph = ranges->graph;
  const id_vector *incoming = &graph->functions[node_at(graph, formal)->function].incoming;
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

static bool may_overlap(const struct graph *graph, const struct link *link, const struct cell *port,
                        const struct cell *other) {
  const struct targets *sets[] = {actual_targets(graph, link, port),
                                  actual_targets(graph, link, other)};
  for (uint32_t i = 0; i < target_count(sets[0]); i++)
    for (uint32_t k = 0; k < target_count(sets[1]); k++) {
      const struct region regions[] = {region_at(&sets[0]->items[i].at, &port->region),
                                       region_at(&sets[1]->items[k].at, &other->region)};
      if (sets[0]->items[i].object == sets[1]->items[k].object &&
          sets[0]->items[i].object != WORLD && region_overlaps(&regions[0], &regions[1]))
        return true;
    }
  return false;
}

/* Whether some call passes the same array under a second name. */
static bool has_alias(const struct usage *usage, du_id formal) {
  const struct graph *graph = usage->graph;
  du_id function = node_at(graph, formal)->function;
  const struct cell *port = input_cell(graph, function, node_at(graph, formal)->index);
  const id_vector *incoming = &graph->functions[function].incoming;
  for (uint32_t i = 0; i < incoming->count; i++) {
    const struct link *link = &graph->links.items[incoming->items[i]];
    for (du_id input = first_port_input(body_at(graph, function)); input < link->in_count;
         input++) {
      const struct cell *other = input_cell(graph, function, input);
      if (other->object != port->object && is_used(usage, link->first_in + input) &&
          may_overlap(graph, link, port, other))
        return true;
    }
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
static bool bound_suits_another(const array_vector *arrays, const struct gap *gap) {
  for (const struct array_parameter *other = arrays->items; other < arrays->items + arrays->count;
       other++)
    for (uint32_t i = 0; !other->gaps.count && i < other->readers.sweeps.count; i++)
      if (is_blamed(&other->readers.sweeps.items[i], gap))
        return true;
  return false;
}

/* As in `for (month = 1; month <= 12; month++)` over `days[13]`. */
static bool counts_from_one(const struct graph *graph, const struct array_parameter *array,
                            const struct gap *gap) {
  for (uint32_t i = 0; gap->filled && gap->side == LOW && i < array->readers.sweeps.count; i++) {
    const struct blame end = blame_of_sweep(&array->readers.sweeps.items[i], HIGH, ~0U);
    const struct body *body = body_at(graph, node_at(graph, end.node)->function);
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

static void claim_array(struct claims *claims, struct ranges *ranges, du_id function,
                        const array_vector *arrays, const struct array_parameter *array) {
  const struct du_variable *variable =
      &body_at(claims->graph, function)->function->variables[array->variable];
  const struct place place = {
      function,
      array->variable,
      DU_NONE,
      {{THROUGH_POINTER, DU_NONE, 0}, {INTO_ELEMENT, DU_NONE, 1}, {INTO_ELEMENT, DU_NONE, 1}},
      variable->elements.column_bytes ? 3 : 2};
  if (!array->gaps.count || has_alias(claims->usage, array->port))
    return;
  const struct moment moment =
      moment_of_entry(claims->arena, claims->graph, numbers_of(ranges, function));
  for (const struct gap *gap = array->gaps.items; gap < array->gaps.items + array->gaps.count;
       gap++) {
    struct claim *claim = claim_gap(claims, CLAIM_PARAMETER_ELEMENTS, &moment, &place,
                                    1 + gap->in_columns, gap, variable->range);
    if (!claim)
      continue;
    PUSH(claims->arena, claim->starts, array->port);
    bool is_heading = (variable->elements.are_text || names_arguments(variable->name)) &&
                      gap->side == LOW && gap->blame.kind != BLAME_OVERWRITE;
    if (is_heading || counts_from_one(claims->graph, array, gap) ||
        bound_suits_another(arrays, gap) || caller_handles_rest(ranges, array->port))
      claim->hints = HINT_ORDINARY;
  }
}

void claim_parameter_elements(struct claims *claims, struct ranges *ranges, du_id function) {
  const struct body *body = body_at(claims->graph, function);
  array_vector arrays = {0};
  for (du_id id = 0; id < body->parameter_count; id++) {
    struct array_parameter array;
    /* Bytes are text or a format, of which it is ordinary to skip some. */
    const struct du_elements *elements = &body->function->variables[id].elements;
    if ((elements->bytes > 1 || elements->column_bytes > 1) &&
        sweep_parameter(ranges, function, id, &array))
      PUSH(claims->arena, arrays, array);
  }
  for (uint32_t i = 0; i < arrays.count; i++)
    claim_array(claims, ranges, function, &arrays, &arrays.items[i]);
}
