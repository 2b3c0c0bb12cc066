#include "trace/names.h"

#include <string.h>

const struct graph *graph_with_names(struct arena *arena, const struct graph *graph) {
  struct graph *copy = arena_copy(arena, graph, 1, sizeof *graph);
  copy->port_names = NEW(arena, struct port_names, 1);
  copy->port_names->arena = arena;
  return copy;
}

static const char *plain_name(struct arena *arena, const char *name) {
  static const char *const prefixes[] = {"__builtin_", "__isoc99_", "__isoc23_"};
  for (size_t i = 0; i < LENGTH(prefixes); i++)
    if (strncmp(name, prefixes[i], strlen(prefixes[i])) == 0)
      name += strlen(prefixes[i]);
  size_t length = strlen(name);
  if (length > 6 && strncmp(name, "__", 2) == 0 && strcmp(name + length - 4, "_chk") == 0)
    return arena_text(arena, name + 2, length - 6);
  return name;
}

const char *called_name(struct arena *arena, const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  if (!op || op->instr == DU_NONE)
    return NULL;
  const struct du_function *function = body_at(graph, function_of(graph, node))->function;
  const struct du_instr *instr = &function->instrs[op->instr];
  if (instr->kind != DU_CALL || instr->operand == DU_NONE ||
      function->exprs[instr->operand].kind != DU_SYMBOL)
    return NULL;
  const char *name = symbol_at(program_of(graph), function->exprs[instr->operand].id)->name;
  return strncmp(name, "__datause_", strlen("__datause_")) == 0 ? NULL : plain_name(arena, name);
}

bool name_matches(const char *full, const char *name) {
  size_t length = strlen(full);
  size_t tail = strlen(name);
  return tail <= length && strcmp(full + length - tail, name) == 0 &&
         (tail == length || full[length - tail - 1] == ':');
}

/* An operation that touches the port, if possible just that; or DU_NONE. */
static du_id some_access(const struct graph *graph, du_id function, const struct cell *port) {
  const struct body *body = body_at(graph, function);
  const struct memory *memory = memory_of(graph, function);
  du_id found = DU_NONE;
  for (du_id id = 0; id < body->op_count; id++) {
    const struct op *op = &body->ops[id];
    const struct targets *address =
        op->kind == OP_LOAD || op->kind == OP_STORE ? targets_of(memory, op->a) : NULL;
    for (uint32_t i = 0; address && i < address->count; i++) {
      if (address->items[i].object != port->object)
        continue;
      const struct region relative = region_of_size(op->type.bits);
      const struct region touched = region_at(&address->items[i].at, &relative);
      if (region_equal(&touched, &port->region))
        return id;
      if (found == DU_NONE && region_overlaps(&touched, &port->region))
        found = id;
    }
  }
  return found;
}

/* The way to the start of an object, from the parameter or global that leads there. */
static struct place place_of_object(const struct graph *graph, du_id function, du_id id) {
  const struct object *object = object_at(memory_of(graph, function), id);
  struct place place = {.function = function, .variable = DU_NONE, .symbol = DU_NONE};
  if (object->kind == OBJECT_GLOBAL) {
    place.symbol = object->id;
  } else if (object->kind == OBJECT_PARAMETER) {
    place.variable = object->id;
  } else if (object->kind == OBJECT_POINTEE && object->parent < id) {
    place = place_of_object(graph, function, object->parent);
    if (object->id != DU_NONE)
      place_add(&place, (struct place_step){INTO_FIELD, object->id, 0});
    else if (place_elements(graph, &place) && place_elements(graph, &place)->are_text)
      place_add(&place, (struct place_step){INTO_ELEMENT, DU_NONE, 0});
  }
  if (is_symbolic(object))
    place_add(&place, (struct place_step){THROUGH_POINTER, DU_NONE, 0});
  return place;
}

/* Adds the steps that `inner` takes after its last pointer. */
static void add_last_steps(struct place *place, const struct place *inner) {
  uint32_t first = inner->step_count;
  while (first && inner->steps[first - 1].kind != THROUGH_POINTER)
    first--;
  for (uint32_t i = first; i < inner->step_count; i++)
    place_add(place, inner->steps[i]);
}

/* Steps that were taken from a pointer into the middle of the object lead somewhere else. */
static bool steps_fit(const struct graph *graph, const struct place *place, uint32_t first,
                      const struct region *region) {
  const struct du_program *program = program_of(graph);
  int64_t offset = 0;
  for (uint32_t i = first; i < place->step_count; i++) {
    if (place->steps[i].kind == INTO_FIELD)
      offset += (int64_t)field_at(program, place->steps[i].id)->offset;
    else
      return i == first || (field_at(program, place->steps[i - 1].id)->flags & DU_ARRAY) != 0;
  }
  return first >= place->step_count || !region_is_exact(region) ||
         (offset <= region->start &&
          region->start <=
              offset + (int64_t)field_at(program, place->steps[place->step_count - 1].id)->bits);
}

enum { MAX_CALLS_DEEP = 8 };

static struct place port_place(const struct graph *graph, du_id function, const struct cell *port,
                               uint32_t depth);

/* A port that only callees touch takes its fields from the first of them. */
static void add_callee_steps(const struct graph *graph, du_id function, const struct cell *port,
                             uint32_t depth, struct place *place) {
  const struct function_graph *own = &graph->functions[function];
  for (du_id id = own->first_op + body_at(graph, function)->op_count; id < own->end; id++) {
    const struct node *node = node_at(graph, id);
    if (node->kind != NODE_ACTUAL_IN || graph->links.items[node->index].first_in != id)
      continue;
    const struct link *link = &graph->links.items[node->index];
    const struct cells *cells = &graph->functions[link->callee].cells;
    for (uint32_t i = 0; i < cells->shown_in + cells->shown_out; i++) {
      const struct cell *inner =
          &cells->all.items[i < cells->shown_in ? cells->in_ports.items[i]
                                                : cells->out_ports.items[i - cells->shown_in]];
      const struct targets *actual = actual_targets(graph, link, inner);
      if (target_count(actual) != 1 || actual->items[0].object != port->object)
        continue;
      const struct region touched = region_at(&actual->items[0].at, &inner->region);
      if (!region_overlaps(&touched, &port->region))
        continue;
      const struct place theirs = port_place(graph, link->callee, inner, depth + 1);
      const struct body *body = body_at(graph, function);
      const struct op *call = &body->ops[link->call];
      const struct object *object = object_at(memory_of(graph, link->callee), inner->object);
      if (object->kind == OBJECT_PARAMETER && object->id < call->number) {
        const struct place argument =
            place_of_address(graph, function, body->arguments[call->id + object->id]);
        add_last_steps(place, &argument);
      }
      add_last_steps(place, &theirs);
      return;
    }
  }
}

static struct place port_place(const struct graph *graph, du_id function, const struct cell *port,
                               uint32_t depth) {
  struct place place = place_of_object(graph, function, port->object);
  du_id access = some_access(graph, function, port);
  struct place full = place;
  if (access != DU_NONE) {
    const struct place inner = place_of_op(graph, function, access);
    add_last_steps(&full, &inner);
  } else if (depth < MAX_CALLS_DEEP) {
    add_callee_steps(graph, function, port, depth, &full);
  }
  return steps_fit(graph, &full, place.step_count, &port->region) ? full : place;
}

struct place place_of_port(const struct graph *graph, du_id function, const struct cell *port) {
  struct port_names *names = graph->port_names;
  du_id id = map_get(&names->ids, (uintptr_t)port);
  if (id != DU_NONE)
    return names->places.items[id];
  *map_slot(names->arena, &names->ids, (uintptr_t)port) = names->places.count;
  PUSH(names->arena, names->places, port_place(graph, function, port, 0));
  return LAST(names->places);
}

static struct place in_callers_words(const struct graph *graph, const struct link *link,
                                     const struct cell *port) {
  struct place inner = place_of_port(graph, link->callee, port);
  const struct body *body = body_at(graph, link->caller);
  const struct op *call = &body->ops[link->call];
  inner.function = link->caller;
  if (inner.variable == DU_NONE)
    return inner;
  struct place place = place_of_address(
      graph, link->caller,
      inner.variable < call->number ? body->arguments[call->id + inner.variable] : DU_NONE);
  for (uint32_t i = 1; i < inner.step_count; i++)
    place_add(&place, inner.steps[i]);
  return place;
}

struct place place_of_passage(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  bool is_actual = node->kind == NODE_ACTUAL_IN || node->kind == NODE_ACTUAL_OUT;
  const struct link *link = is_actual ? &graph->links.items[node->index] : NULL;
  du_id owner = link ? link->callee : node->function;
  const struct cell *port = NULL;
  if (node->kind == NODE_ACTUAL_IN || node->kind == NODE_FORMAL_IN) {
    uint32_t input = link ? id - link->first_in : node->index;
    port = is_port_input(graph, owner, input) ? input_cell(graph, owner, input) : NULL;
  } else if (node->kind == NODE_ACTUAL_OUT || node->kind == NODE_FORMAL_OUT) {
    uint32_t output = link ? id - link->first_out : node->index;
    port = output == RESULT_OUTPUT ? NULL : output_cell(&graph->functions[owner], output);
  }
  if (!port)
    return (struct place){.function = node->function, .variable = DU_NONE, .symbol = DU_NONE};
  return link ? in_callers_words(graph, link, port) : place_of_port(graph, owner, port);
}

struct place place_mentioned(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  if (node->kind != NODE_OP)
    return place_of_passage(graph, id);
  return is_address(op_of_node(graph, id)) ? place_of_address(graph, node->function, node->index)
                                           : place_of_op(graph, node->function, node->index);
}

const char *known_name(struct arena *arena, const struct graph *graph, const struct place *place) {
  const struct du_variable *variable = place_variable(graph, place);
  if (variable ? !is_declared(variable) || !*variable->name
               : place->symbol == DU_NONE ||
                     symbol_at(program_of(graph), place->symbol)->kind != DU_GLOBAL)
    return NULL;
  return place_text(arena, graph, place);
}

bool is_in_user_code(const struct graph *graph, du_id node) {
  du_id function = function_of(graph, node);
  return function != DU_NONE && !is_library_code(program_of(graph), function);
}

static bool calls_primitive(const struct graph *graph, const struct du_function *function,
                            du_id index, const char *name) {
  const struct du_instr *instr = index < function->instr_count ? &function->instrs[index] : NULL;
  return instr && instr->kind == DU_CALL && instr->operand != DU_NONE &&
         function->exprs[instr->operand].kind == DU_SYMBOL &&
         strcmp(symbol_at(program_of(graph), function->exprs[instr->operand].id)->name, name) == 0;
}

/* A stream's state is loaded and stored, the stream runs, and then a value may be taken from it. */
static bool is_stream_access(const struct graph *graph, du_id node, bool extracts) {
  const struct op *op = op_of_node(graph, node);
  if (!op || (op->kind != OP_LOAD && op->kind != OP_STORE) || !is_implicit(graph, node))
    return false;
  const struct du_function *function = body_at(graph, function_of(graph, node))->function;
  du_id run = op->instr + (op->kind == OP_LOAD ? 2 : 1);
  return (calls_primitive(graph, function, run, "__datause_format") ||
          calls_primitive(graph, function, run, "__datause_stream")) &&
         extracts == (calls_primitive(graph, function, run + 1, "__datause_extract") ||
                      calls_primitive(graph, function, run + 1, "__datause_next"));
}

bool feeds_stream(const struct graph *graph, du_id node) {
  return is_stream_access(graph, node, false);
}

bool drains_stream(const struct graph *graph, du_id node) {
  return is_stream_access(graph, node, true);
}

du_id result_of_call(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  const struct body *body = body_at(graph, node->function);
  const struct du_instr *instr = instr_of(body, op_of_node(graph, id));
  if (!instr || instr->kind != DU_CALL || instr->result == DU_NONE)
    return DU_NONE;
  return id - node->index + body->op_of_pure[instr->result];
}
