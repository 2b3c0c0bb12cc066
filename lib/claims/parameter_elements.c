/* Claims about the ends of an array parameter that its loop leaves out. */
#include "claims/gap_text.h"
#include "ranges/parameter.h"

typedef VECTOR(struct array_parameter) array_vector;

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
  du_id function = function_of(graph, formal);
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
  const struct value_names names =
      value_names_of_entry(claims->arena, claims->graph, numbers_of(ranges, function));
  FOR_EACH(gap, array->gaps) {
    const struct left_out left_out = {
        *gap, variable->elements.are_text, true, array, arrays->items, arrays->count};
    struct claim *claim = claim_gap(claims, CLAIM_PARAMETER_ELEMENTS, &names, &place,
                                    1 + gap->in_columns, &left_out, variable->range);
    if (claim)
      PUSH(claims->arena, claim->starts, array->port);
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
