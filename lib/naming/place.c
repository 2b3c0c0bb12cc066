#include "naming/place.h"

/* A larger index stands for the key of a map. */
enum { MAX_NESTING = 24, MAX_SPELT_INDEX = 1 << 20 };

static struct place nowhere(du_id function) {
  return (struct place){.function = function, .variable = DU_NONE, .symbol = DU_NONE};
}

void place_add(struct place *place, struct place_step step) {
  struct place_step *last = place->step_count ? &place->steps[place->step_count - 1] : NULL;
  if (step.kind == INTO_ELEMENT && last && last->kind == INTO_ELEMENT && step.scale &&
      last->scale == step.scale) {
    last->id = last->id == DU_NONE || step.id == DU_NONE ? DU_NONE : last->id + step.id;
    return;
  }
  if (place->step_count == MAX_PLACE_STEPS)
    *place = nowhere(place->function);
  place->steps[place->step_count++] = step;
}

static struct place_step element_step(const struct body *body, const struct op *op) {
  const struct op *index = op->b == DU_NONE ? NULL : &body->ops[op->b];
  bool is_spelt = index && is_integer_constant(index) && op->number > 0 && index->number >= 0 &&
                  index->number <= MAX_SPELT_INDEX;
  return (struct place_step){INTO_ELEMENT, is_spelt ? (du_id)index->number : DU_NONE,
                             op->number < 0 ? -op->number : op->number};
}

static struct place place_at(const struct body *body, du_id function, du_id address,
                             uint32_t nesting) {
  struct place place = nowhere(function);
  if (address == DU_NONE || nesting > MAX_NESTING)
    return place;
  const struct op *op = &body->ops[address];
  if (op->kind == OP_LOCAL || op->kind == OP_READ)
    place.variable = op->id;
  else if (op->kind == OP_SYMBOL)
    place.symbol = op->id;
  else if (op->kind == OP_FIELD || op->kind == OP_INDEX || op->kind == OP_COPY ||
           op->kind == OP_LOAD)
    place = place_at(body, function, op->a, nesting + 1);

  if (op->kind == OP_READ || op->kind == OP_LOAD)
    place_add(&place, (struct place_step){THROUGH_POINTER, DU_NONE, 0});
  else if (op->kind == OP_FIELD)
    place_add(&place, (struct place_step){INTO_FIELD, op->id, 0});
  else if (op->kind == OP_INDEX)
    place_add(&place, element_step(body, op));
  return place;
}

struct place place_of_address(const struct graph *graph, du_id function, du_id id) {
  return place_at(body_at(graph, function), function, id, 0);
}

/* An access that is longer than an element is not called by the index where it starts. */
static void forget_start(struct place *place, uint32_t bits) {
  struct place_step *last = place->step_count ? &place->steps[place->step_count - 1] : NULL;
  if (last && last->kind == INTO_ELEMENT && (!bits || (bits + INT64_C(7)) / 8 > last->scale))
    last->id = DU_NONE;
}

struct place place_of_op(const struct graph *graph, du_id function, du_id id) {
  const struct body *body = body_at(graph, function);
  const struct op *op = &body->ops[id];
  struct place place = nowhere(function);
  if (op->kind == OP_ASSIGN || op->kind == OP_READ || op->kind == OP_PARAMETER)
    place.variable = op->id;
  else if (op->kind == OP_STORE || op->kind == OP_LOAD)
    place = place_at(body, function, op->a, 0);
  forget_start(&place, op->type.bits);
  /* A library that is given a pointer and no constant length fills the array there. */
  if (op->flags & OP_MODELLED && !op->type.bits && !place_is_direct(&place) &&
      place.steps[place.step_count - 1].kind == THROUGH_POINTER)
    place_add(&place, (struct place_step){INTO_ELEMENT, DU_NONE, 0});
  return place;
}

/* One of the writes that an output of a function comes from, or DU_NONE. */
static du_id some_write(const struct graph *graph, du_id output) {
  FOR_EACH_NEED(graph, output, write) {
    const struct op *op = op_of_node(graph, write);
    if (node_at(graph, write)->kind == NODE_PART)
      return needs_of(graph, write).items[0];
    if (node_at(graph, write)->kind == NODE_ACTUAL_OUT || (op && op->kind == OP_STORE))
      return write;
  }
  return DU_NONE;
}

static struct place place_in_caller(const struct graph *graph, du_id node, uint32_t nesting) {
  const struct link *link = link_of(graph, node);
  uint32_t output = node - link->first_out;
  du_id write = some_write(graph, graph->functions[link->callee].first_out + output);
  if (output == RESULT_OUTPUT || write == DU_NONE || nesting > MAX_NESTING)
    return nowhere(link->caller);
  struct place inner = node_at(graph, write)->kind == NODE_OP
                           ? place_of_op(graph, link->callee, node_at(graph, write)->index)
                           : place_in_caller(graph, write, nesting + 1);
  if (inner.symbol != DU_NONE)
    return inner;
  const struct body *caller = body_at(graph, link->caller);
  const struct op *call = &caller->ops[link->call];
  if (inner.variable >= body_at(graph, link->callee)->parameter_count ||
      inner.variable >= call->number || !inner.step_count || inner.steps[0].kind != THROUGH_POINTER)
    return nowhere(link->caller);
  struct place place =
      place_at(caller, link->caller, caller->arguments[call->id + inner.variable], 0);
  /* The callee may have moved its pointer, or see other elements there. */
  const struct region *written = &output_cell(&graph->functions[link->callee], output)->region;
  bool is_one = region_is_exact(written) && written->start >= 0 && written->end <= UINT32_MAX &&
                !(inner.step_count > 1 && inner.steps[1].kind == INTO_ELEMENT);
  forget_start(&place, is_one ? (uint32_t)written->end : 0);
  if (inner.step_count > 1 && inner.steps[1].kind == INTO_ELEMENT)
    inner.steps[1].id = DU_NONE;
  for (uint32_t i = 1; i < inner.step_count; i++)
    place_add(&place, inner.steps[i]);
  return place;
}

struct place place_of_actual(const struct graph *graph, du_id node) {
  return place_in_caller(graph, node, 0);
}

struct place place_of_node(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  if (node->kind == NODE_OP)
    return place_of_op(graph, node->function, node->index);
  return node->kind == NODE_ACTUAL_OUT ? place_of_actual(graph, id) : nowhere(node->function);
}

const struct du_variable *place_variable(const struct graph *graph, const struct place *place) {
  return place->variable == DU_NONE
             ? NULL
             : &body_at(graph, place->function)->function->variables[place->variable];
}

bool place_is_direct(const struct place *place) {
  for (uint32_t i = 0; i < place->step_count; i++)
    if (place->steps[i].kind == THROUGH_POINTER)
      return false;
  return true;
}

bool place_is_owned(const struct graph *graph, const struct place *place) {
  for (uint32_t i = 0; i < place->step_count; i++)
    if (place->steps[i].kind == THROUGH_POINTER &&
        (i == 0 || place->steps[i - 1].kind != INTO_FIELD ||
         !(field_at(program_of(graph), place->steps[i - 1].id)->flags & DU_OWNS)))
      return false;
  return true;
}

du_id place_record(const struct graph *graph, const struct place *place) {
  const struct du_variable *variable = place_variable(graph, place);
  du_id record = variable ? variable->record : DU_NONE;
  if (place->symbol != DU_NONE)
    record = symbol_at(program_of(graph), place->symbol)->record;
  for (uint32_t i = 0; i < place->step_count; i++) {
    if (place->steps[i].kind == THROUGH_POINTER)
      record = DU_NONE;
    else if (place->steps[i].kind == INTO_FIELD)
      record = field_at(program_of(graph), place->steps[i].id)->record;
  }
  return record;
}

static struct du_range range_of_op(const struct body *body, const struct op *op) {
  const struct du_function *function = body->function;
  const struct du_instr *instr = instr_of(body, op);
  if (op->kind == OP_PARAMETER && !(function->variables[op->id].flags & DU_THIS))
    return function->variables[op->id].range;
  if (!instr)
    return function->range;
  if (op->flags & OP_MODELLED && function->arguments[instr->first_argument + op->id].range.line)
    return function->arguments[instr->first_argument + op->id].range;
  return instr->range;
}

struct du_range range_of_node(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  if (node->kind == NODE_OP)
    return range_of_op(body_at(graph, node->function), op_of_node(graph, id));
  if (node->kind != NODE_ACTUAL_IN && node->kind != NODE_ACTUAL_OUT && node->kind != NODE_CLEARED)
    return (struct du_range){0};
  const struct body *body = body_at(graph, node->function);
  return range_of_op(body, &body->ops[graph->links.items[node->index].call]);
}

struct du_range range_of_argument(const struct graph *graph, du_id id) {
  const struct node *node = node_at(graph, id);
  if (node->kind != NODE_ACTUAL_IN)
    return range_of_node(graph, id);
  const struct body *body = body_at(graph, node->function);
  const struct link *link = &graph->links.items[node->index];
  const struct du_instr *call = instr_of(body, &body->ops[link->call]);
  du_id position = id - link->first_in - FIRST_PARAMETER_INPUT;
  if (call && position < call->argument_count &&
      body->function->arguments[call->first_argument + position].range.line)
    return body->function->arguments[call->first_argument + position].range;
  return range_of_node(graph, id);
}

bool is_implicit(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  return op && op->instr != DU_NONE &&
         instr_of(body_at(graph, function_of(graph, node)), op)->flags & DU_IMPLICIT;
}

bool stores_no_data(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  if (!op || (op->kind != OP_ASSIGN && op->kind != OP_STORE) || op->b == DU_NONE)
    return false;
  const struct body *body = body_at(graph, function_of(graph, node));
  const struct op *value = &body->ops[without_casts(body, op->b)];
  if (value->kind == OP_COMPUTE && value->operation == DU_NEGATE)
    return is_constant(body, value->a);
  if (value->kind == OP_COPY)
    return body->ops[value->a].kind == OP_ALLOCATE && is_implicit(graph, node);
  return value->kind == OP_CONSTANT;
}

bool same_place(const struct place *a, const struct place *b) {
  if (a->variable != b->variable || a->symbol != b->symbol || a->step_count != b->step_count)
    return false;
  for (uint32_t i = 0; i < a->step_count; i++)
    if (a->steps[i].kind != b->steps[i].kind || a->steps[i].id != b->steps[i].id)
      return false;
  return true;
}
