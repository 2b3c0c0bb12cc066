/* Claims about data from outside the program, at the store that first names it to no effect. */
#include "claims/claims.h"

#include <string.h>

static bool whole_is_used(const struct claims *claims, const struct place *place) {
  if (!place_is_direct(place))
    return true;
  return place->symbol != DU_NONE ? claims->global_is_used[place->symbol]
                                  : claims->variable_is_used[place->function][place->variable];
}

/* As in `left -= 1` or `p = p + n`. */
static bool computes_from(const struct claims *claims, du_id value, const struct place *place,
                          uint32_t depth) {
  const struct op *op =
      value == DU_NONE ? NULL : &body_at(claims->graph, place->function)->ops[value];
  if (!op || depth == 0)
    return false;
  if (op->kind == OP_READ || op->kind == OP_LOAD) {
    struct place read = place_of_op(claims->graph, place->function, value);
    return same_place(&read, place);
  }
  return (op->kind == OP_COMPUTE || op->kind == OP_INDEX) &&
         (computes_from(claims, op->a, place, depth - 1) ||
          computes_from(claims, op->b, place, depth - 1));
}

/* A claim about an input is about the value that came in. One dead value of a variable that is
 * otherwise used does not show that to be lost, unless it had no other name or was put away. */
static bool loses_input(const struct claims *claims, du_id node, const struct place *place,
                        struct origin origin) {
  const struct op *op = op_of_node(claims->graph, node);
  if (origin.kind == NOT_INPUT ||
      (origin.kind == COMPUTED_INPUT && (!op || is_implicit(claims->graph, node))))
    return false;
  if (!whole_is_used(claims, place))
    return true;
  if (op && computes_from(claims, op->b, place, 4))
    return false;
  if (place->symbol != DU_NONE || place_field(claims->graph, place) != DU_NONE)
    return true;
  const struct op *value = op ? &body_at(claims->graph, place->function)->ops[op->b] : NULL;
  bool cursor = op && op->type.kind == DU_POINTER && !origin.read_here && value->kind != OP_INPUT &&
                value->kind != OP_LOAD;
  return origin.kind == FRESH_INPUT && !cursor;
}

/* Whether another call of the same function uses the output that this one drops. */
static bool others_use_output(const struct claims *claims, du_id node) {
  const struct graph *graph = claims->graph;
  const struct link *link = link_of(graph, node);
  const id_vector *incoming = &graph->functions[link->callee].incoming;
  for (uint32_t i = 0; i < incoming->count; i++)
    if (is_used(claims->usage,
                graph->links.items[incoming->items[i]].first_out + (node - link->first_out)))
      return true;
  return false;
}

/* Whether the callee's own store names a field, so that it fills a record and not one value. */
static bool is_filled_with_record(const struct claims *claims, du_id node) {
  const struct graph *graph = claims->graph;
  if (node_at(graph, node)->kind != NODE_ACTUAL_OUT)
    return false;
  const struct link *link = link_of(graph, node);
  const struct function_graph *callee = &graph->functions[link->callee];
  du_id object = output_cell(callee, node - link->first_out)->object;
  for (uint32_t output = FIRST_PORT_OUTPUT; output < link->out_count; output++)
    if (output_cell(callee, output)->object == object &&
        is_used(claims->usage, link->first_out + output))
      return others_use_output(claims, node);
  return false;
}

/* An actual output may be just one cell of what its place names. */
static bool names_only_dead_cells(const struct claims *claims, du_id node,
                                  const struct place *place) {
  const struct graph *graph = claims->graph;
  const struct link *link = link_of(graph, node);
  for (uint32_t output = FIRST_PORT_OUTPUT; output < link->out_count; output++) {
    if (!is_used(claims->usage, link->first_out + output))
      continue;
    struct place other = place_of_actual(graph, link->first_out + output);
    if (place_name_covers(graph, place, &other))
      return false;
  }
  return true;
}

/* One expression may fill several parts of a container, which all go by its name. */
static bool names_only_dead_stores(const struct claims *claims, du_id node,
                                   const struct place *place) {
  const struct graph *graph = claims->graph;
  const struct body *body = body_at(graph, place->function);
  du_id first = graph->functions[place->function].first_op;
  uint32_t line = range_of_node(graph, node).line;
  for (du_id id = 0; id < body->op_count; id++) {
    if (body->ops[id].kind != OP_STORE || !is_used(claims->usage, first + id) ||
        range_of_node(graph, first + id).line != line)
      continue;
    struct place other = place_of_op(graph, place->function, id);
    if (place_name_covers(graph, place, &other))
      return false;
  }
  return true;
}

/* A map finds its entries by their keys, whether or not anything reads those from the entries. */
static bool may_be_key(const struct graph *graph, const struct place *place) {
  const struct du_program *program = program_of(graph);
  struct place container = *place;
  for (uint32_t i = 0; i + 3 < place->step_count; i++) {
    if (place->steps[i].kind != INTO_FIELD ||
        !(field_at(program, place->steps[i].id)->flags & DU_OWNS))
      continue;
    uint32_t member = i + 2;
    while (member < place->step_count && place->steps[member].kind != INTO_FIELD)
      member++;
    container.step_count = i;
    const struct du_elements *elements = place_elements(graph, &container);
    if (member < place->step_count &&
        strcmp(field_at(program, place->steps[member].id)->name, "first") == 0 &&
        !(elements && elements->bytes))
      return true;
  }
  return false;
}

static bool names_only_dead_data(const struct claims *claims, du_id node,
                                 const struct place *place) {
  if (may_be_key(claims->graph, place))
    return false;
  if (node_at(claims->graph, node)->kind == NODE_ACTUAL_OUT)
    return names_only_dead_cells(claims, node, place);
  return !place_shares_name(claims->graph, place) || names_only_dead_stores(claims, node, place);
}

/* A callee that writes a global by name is judged by itself, over all its calls. */
static bool is_callees_global(const struct graph *graph, du_id node) {
  if (node_at(graph, node)->kind != NODE_ACTUAL_OUT)
    return false;
  const struct link *link = link_of(graph, node);
  return node != link->first_out + RESULT_OUTPUT &&
         object_at(memory_of(graph, link->callee),
                   output_cell(&graph->functions[link->callee], node - link->first_out)->object)
                 ->kind == OBJECT_GLOBAL;
}

bool names_one_write(const struct claims *claims, du_id node, const struct place *place) {
  const struct graph *graph = claims->graph;
  if (is_callees_global(graph, node) || may_be_key(graph, place))
    return false;
  bool is_part = false;
  if (node_at(graph, node)->kind == NODE_ACTUAL_OUT) {
    const struct link *link = link_of(graph, node);
    for (du_id other = link->first_out + FIRST_PORT_OUTPUT;
         other < link->first_out + link->out_count; other++) {
      const struct place written = place_of_actual(graph, other);
      is_part |= other != node && place_name_covers(graph, place, &written);
    }
  }
  /* A string is one cell, and a container is a count and its elements. */
  du_id last = place->step_count && place->steps[place->step_count - 1].kind == INTO_FIELD
                   ? place->steps[place->step_count - 1].id
                   : DU_NONE;
  bool is_string = last != DU_NONE &&
                   is_string_record(claims->program, claims->program->fields.items[last].owner);
  for (uint32_t i = 0; i < place->step_count; i++)
    is_part |= place->steps[i].kind == INTO_FIELD &&
               field_at(claims->program, place->steps[i].id)->flags & DU_OWNS;
  return !is_part && (is_string || !place_shares_name(graph, place));
}

void claim_unused_write(struct claims *claims, struct origin_search *search,
                        const struct setting *setting, du_id node) {
  struct place place = place_of_node(claims->graph, node);
  if (!place_is_named(claims->graph, &place) || is_callees_global(claims->graph, node) ||
      !is_user_function(claims, function_of(claims->graph, node)))
    return;
  struct origin origin = origin_of(search, node);
  bool is_named_by_user = setting && setting->kind != SETTING_OPERAND;
  bool is_switch = setting && setting->kind == SETTING_SWITCH;
  bool is_local = place.symbol == DU_NONE && place_field(claims->graph, &place) == DU_NONE;
  if (is_named_by_user && (!is_local || !whole_is_used(claims, &place)))
    origin.kind = FRESH_INPUT;
  if (!((is_switch && origin.kind == FRESH_INPUT) || loses_input(claims, node, &place, origin)) ||
      !names_only_dead_data(claims, node, &place))
    return;
  bool others_used = whole_is_used(claims, &place);
  if (!others_used && !(op_of_node(claims->graph, node) && !is_implicit(claims->graph, node)))
    place.step_count = 0;
  for (uint32_t i = 0; !others_used && i < place.step_count; i++)
    place.steps[i].id = place.steps[i].kind == INTO_ELEMENT ? DU_NONE : place.steps[i].id;
  struct claim *claim =
      add_claim(claims, origin.kind == FRESH_INPUT ? CLAIM_FRESH_INPUT : CLAIM_COMPUTED_INPUT,
                &place, range_of_node(claims->graph, node));
  PUSH(claims->arena, claim->starts, node);
  claim->hints = (is_named_by_user ? HINT_SETTING : 0) | (is_switch ? HINT_SWITCH : 0) |
                 (origin.program_name ? HINT_PROGRAM_NAME : 0) |
                 (origin.read_here ? HINT_READ_HERE : 0) | (others_used ? HINT_OTHERS_USED : 0) |
                 (is_filled_with_record(claims, node) ? HINT_PART_OF_RECORD : 0);
}

/* The parts of one store, which are adjacent nodes. */
struct parts {
  du_id store, first, end;
};

static void claim_field_of_read(struct claims *claims, const struct parts *parts,
                                const struct place *place, const struct region *bits) {
  const struct cells *cells = &claims->graph->functions[place->function].cells;
  id_vector dead = {0};
  for (du_id part = parts->first; part < parts->end; part++) {
    if (!region_overlaps(&cells->all.items[node_at(claims->graph, part)->index].region, bits))
      continue;
    if (is_used(claims->usage, part))
      return;
    PUSH(claims->arena, dead, part);
  }
  if (!dead.count)
    return;
  struct claim *claim =
      add_claim(claims, CLAIM_FRESH_INPUT, place, range_of_node(claims->graph, parts->store));
  claim->starts = dead;
  claim->hints = HINT_PART_OF_RECORD;
}

/* The fields of a record that a library fills whole, as fread does. */
static void claim_fields_of_read(struct claims *claims, struct origin_search *search,
                                 const struct parts *parts) {
  const struct op *store = op_of_node(claims->graph, parts->store);
  struct place place = place_of_node(claims->graph, parts->store);
  const struct memory *memory = memory_of(claims->graph, place.function);
  const struct targets *address = targets_of(memory, store->a);
  if (!place_is_named(claims->graph, &place) || place_record(claims->graph, &place) == DU_NONE ||
      !is_user_function(claims, place.function) || address->count != 1 ||
      object_at(memory, address->items[0].object)->escaped ||
      origin_of(search, parts->store).kind != FRESH_INPUT)
    return;
  const struct record *record =
      &claims->program->records.items[place_record(claims->graph, &place)];
  struct position at = address->items[0].at;
  if (store->type.bits == 0 || store->type.bits > record->declared.bits) {
    at = position_indexed(at, (int64_t)record->declared.bits);
    if (!place.step_count || !is_any_element(&place.steps[place.step_count - 1]))
      place_add(&place, (struct place_step){INTO_ELEMENT, DU_NONE, 0});
  }
  for (uint32_t i = 0; i < record->declared.field_count; i++) {
    const struct du_field *field = field_at(claims->program, record->first_field + i);
    if (!*field->name || !field->bits)
      continue;
    struct position start = position_plus(at, (int64_t)field->offset);
    struct region size = region_of_size(field->bits);
    struct region bits = region_at(&start, &size);
    struct place inner = place;
    place_add(&inner, (struct place_step){INTO_FIELD, record->first_field + i, 0});
    claim_field_of_read(claims, parts, &inner, &bits);
  }
}

static du_id store_of_part(const struct graph *graph, du_id part) {
  return part < graph->nodes.count && node_at(graph, part)->kind == NODE_PART
             ? needs_of(graph, part).items[0]
             : DU_NONE;
}

void claim_inputs(struct claims *claims, const struct settings *settings,
                  struct origin_search *search) {
  const struct graph *graph = claims->graph;
  for (du_id node = 0; node < graph->nodes.count; node++) {
    struct parts parts = {store_of_part(graph, node), node, node};
    if (parts.store != DU_NONE) {
      while (store_of_part(graph, parts.end) == parts.store)
        parts.end++;
      if (is_used(claims->usage, parts.store))
        claim_fields_of_read(claims, search, &parts);
      node = parts.end - 1;
    } else if (!is_used(claims->usage, node)) {
      const struct op *op = op_of_node(graph, node);
      const struct setting *setting = setting_at(settings, node);
      bool writes = op ? is_spelt_write(op) : node_at(graph, node)->kind == NODE_ACTUAL_OUT;
      if (writes && !(setting && (setting->kind == SETTING_SWITCH || setting->is_parsed_again)))
        claim_unused_write(claims, search, setting, node);
    }
  }
}
