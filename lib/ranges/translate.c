/* Gives each operation of a function its value. */
#include "behaviours/behaviours.h"
#include "ranges/rows.h"
#include "ranges/slots.h"
#include "usage/sealed.h"

enum {
  MAX_DEPTH = 12,
  MAX_INLINED_OPERATIONS = 400,
  BASE_STEPS = 150000,
  STEPS_PER_OPERATION = 100
};

struct translation {
  struct ranges *ranges;
  struct function_numbers *own;
  struct numbers *numbers;
  const struct body *body;
  struct touches touches;
  struct ssa ssa;
  du_id *defined; /* by definition of `ssa` */
  du_id *entries; /* by slot */
  uint32_t next;  /* touch */
};

static struct tracked_cell *cell_of_slot(const struct translation *translation, du_id slot) {
  uint32_t registers = translation->body->function->variable_count;
  return slot < registers ? NULL : &translation->own->cells[slot - registers];
}

static struct du_type type_of_slot(const struct translation *translation, du_id slot) {
  const struct tracked_cell *cell = cell_of_slot(translation, slot);
  return cell ? cell->type : translation->body->function->variables[slot].type;
}

static du_id unknown_in(const struct translation *translation, enum value_kind kind, du_id slot,
                        du_id block) {
  const struct tracked_cell *cell = cell_of_slot(translation, slot);
  du_id value = add_leaf(translation->numbers, kind, type_of_slot(translation, slot), block);
  value_at(translation->numbers, value)->is_count = cell && cell->is_count;
  return cell && cell->is_first ? with_role(translation->own, value, ROLE_FIRST, value) : value;
}

static du_id entry_value(const struct translation *translation, du_id slot) {
  struct tracked_cell *cell = cell_of_slot(translation, slot);
  if (translation->entries[slot] != DU_NONE)
    return translation->entries[slot];
  du_id value = translation->entries[slot] =
      unknown_in(translation, VALUE_LEAF, slot, DU_ENTRY_BLOCK);
  if (cell)
    cell->entry =
        with_role(translation->own, value, ROLE_ENTRY, (du_id)(cell - translation->own->cells));
  return value;
}

static du_id value_of_definition(const struct translation *translation, du_id definition,
                                 du_id slot) {
  return definition == SSA_ENTRY ? entry_value(translation, slot)
                                 : translation->defined[definition];
}

/* The callee of a call that is small enough for its results to be formulas. */
static bool view_call(const struct translation *translation, du_id op, struct call_view *call) {
  const struct graph *graph = translation->ranges->graph;
  const struct memory *memory = memory_of(graph, translation->own->function);
  du_id binding = only_binding(memory, op);
  if (binding == DU_NONE ||
      body_at(graph, memory->bindings.items[binding].callee)->op_count > MAX_INLINED_OPERATIONS)
    return false;
  *call = (struct call_view){
      graph, translation->own,
      numbers_of(translation->ranges, memory->bindings.items[binding].callee), binding};
  return call->callee != NULL;
}

static struct passage *passage_for(struct function_numbers *own, const struct touch *touch) {
  du_id *id =
      map_slot(own->numbers.arena, &own->passage_ids, pair_key(touch->binding, touch->inner));
  if (*id == DU_NONE) {
    *id = own->passages.count;
    PUSH(own->numbers.arena, own->passages, (struct passage){DU_NONE, DU_NONE, DU_NONE});
  }
  return &own->passages.items[*id];
}

/* A callee that throws has left some earlier value there, and a handler may see that. */
static du_id received(const struct translation *translation, const struct touch *touch) {
  struct call_view call;
  if (!view_call(translation, touch->op, &call) || !call.callee->cells[touch->inner].tracked ||
      (translation->body->cfg.is_landing &&
       call.graph->points_to->memories[call.callee->function].reads_world))
    return DU_NONE;
  return returned_value(&call, call.callee->cells[touch->inner].exit);
}

static void apply_touch(const struct translation *translation, uint32_t index) {
  const struct touch *touch = &translation->touches.all.items[index];
  const struct ssa_access *access = &translation->touches.accesses.items[index];
  struct function_numbers *own = translation->own;
  const struct op *op = touch->op == DU_NONE ? NULL : &translation->body->ops[touch->op];
  if (access->defines) {
    du_id value = touch->kind == TOUCH_RECEIVE ? received(translation, touch) : DU_NONE;
    value = add_conversion(
        translation->numbers,
        touch->kind == TOUCH_SET ? own->value_of[translation->body->ops[touch->op].b] : value,
        type_of_slot(translation, access->slot));
    translation->defined[index] =
        value != DU_NONE ? value : unknown_in(translation, VALUE_LEAF, access->slot, access->block);
    if (touch->kind == TOUCH_RECEIVE) {
      passage_for(own, touch)->after = translation->defined[index];
      passage_for(own, touch)->cell = access->slot - translation->body->function->variable_count;
    }
    return;
  }
  du_id value = value_of_definition(translation, translation->ssa.reaching[index], access->slot);
  if (touch->kind == TOUCH_PASS)
    passage_for(own, touch)->before = value;
  else if (op)
    own->value_of[touch->op] = add_conversion(translation->numbers, value, op->type);
  else
    own->cells[access->slot - translation->body->function->variable_count].exit = value;
}

static du_id computed(const struct translation *translation, const struct op *op, du_id a,
                      du_id b) {
  struct numbers *numbers = translation->numbers;
  if (a == DU_NONE || !is_integer_type(op->type) || !is_arithmetic(op->operation))
    return DU_NONE;
  const struct du_type type = value_at(numbers, a)->type;
  if (op->operation == DU_CAST)
    return add_conversion(numbers, a, op->type);
  if (operand_count(op->operation) == 1)
    return is_integer_type(type)
               ? add_operation(numbers, DU_SUBTRACT, op->type,
                               add_constant(numbers, op->type, minuend_of(op->operation)), a)
               : DU_NONE;
  if (b == DU_NONE)
    return DU_NONE;
  bool integers = is_integer_type(type) && is_integer_type(value_at(numbers, b)->type);
  bool addresses = type.kind == DU_POINTER && value_at(numbers, b)->type.kind == DU_POINTER &&
                   (op->operation == DU_SUBTRACT || is_comparison(op->operation));
  return integers || addresses ? add_operation(numbers, op->operation, op->type, a, b) : DU_NONE;
}

static du_id stepped(const struct translation *translation, const struct op *op, du_id a, du_id b) {
  struct numbers *numbers = translation->numbers;
  if (a == DU_NONE || value_at(numbers, a)->type.kind != DU_POINTER)
    return DU_NONE;
  if (op->kind == OP_INDEX)
    return b != DU_NONE && op->number && is_integer_type(value_at(numbers, b)->type)
               ? add_index(numbers, a, b, op->number)
               : DU_NONE;
  uint64_t offset = field_at(program_of(translation->ranges->graph), op->id)->offset;
  return offset % 8
             ? DU_NONE
             : add_index(numbers, a,
                         add_constant(numbers, (struct du_type){DU_UNSIGNED, 64}, offset / 8), 1);
}

static du_id result_of(const struct translation *translation, du_id id) {
  const struct op *op = &translation->body->ops[id];
  struct call_view call;
  if (!is_number_type(op->type) || !view_call(translation, id, &call))
    return DU_NONE;
  du_id result = body_at(call.graph, call.callee->function)->result;
  return result == DU_NONE
             ? DU_NONE
             : add_conversion(translation->numbers,
                              returned_value(&call, call.callee->value_of[result]), op->type);
}

static du_id known_value(const struct translation *translation, du_id id) {
  const struct op *op = &translation->body->ops[id];
  struct function_numbers *own = translation->own;
  du_id a = op->a < id ? own->value_of[op->a] : DU_NONE;
  du_id b = op->b < id ? own->value_of[op->b] : DU_NONE;
  switch (op->kind) {
  case OP_CONSTANT:
    return op->operation == DU_INTEGER && is_number_type(op->type)
               ? add_constant(translation->numbers, op->type, op->number)
               : DU_NONE;
  case OP_LOCAL:
  case OP_SYMBOL:
    return address_value(own, op->kind == OP_LOCAL ? ROLE_LOCAL : ROLE_SYMBOL, op->id);
  case OP_FIELD:
  case OP_INDEX:
    return stepped(translation, op, a, b);
  case OP_COMPUTE:
    return computed(translation, op, a, b);
  case OP_COPY:
    return add_conversion(translation->numbers, a, op->type);
  case OP_CALL:
    return result_of(translation, id);
  default:
    return own->value_of[id];
  }
}

/* An expression is translated where it is first used, which need not dominate its other uses. */
static du_id defining_block(const struct translation *translation, du_id id) {
  const struct op *op = &translation->body->ops[id];
  const struct function_numbers *own = translation->own;
  du_id block = is_expression(op) ? DU_ENTRY_BLOCK : own->block_of[id];
  const du_id operands[] = {op->a, op->b};
  for (size_t i = 0; is_expression(op) && i < LENGTH(operands); i++) {
    du_id value = operands[i] < id ? own->value_of[operands[i]] : DU_NONE;
    du_id other = value == DU_NONE ? block : value_at(&own->numbers, value)->block;
    block = own->numbers.loops.rank[other] > own->numbers.loops.rank[block] ? other : block;
  }
  const struct du_instr *instr = instr_of(translation->body, op);
  bool is_fresh =
      (instr && instr->kind == DU_CALL && op->kind == OP_COMPUTE && op->operation == DU_MIX) ||
      (op->kind == OP_COPY && op->a >= id);
  return is_fresh ? own->block_of[id] : block;
}

static bool loads_block_start(const struct translation *translation, du_id id) {
  const struct graph *graph = translation->ranges->graph;
  const struct op *ops = translation->body->ops;
  return is_address_step(program_of(graph), ops, id) ||
         (ops[ops[id].a].kind == OP_INDEX &&
          row_allocations(translation->ranges, node_of_site(graph, translation->own->function, id))
              .count);
}

static void bound_result(const struct translation *translation, du_id id, struct value *result) {
  const struct run *const *runs = translation->ranges->usage->runs;
  const struct run *run = runs ? runs[translation->own->function] : NULL;
  if (!run || !is_modest(run->held[id].low) || !is_modest(run->held[id].high))
    return;
  result->is_bounded = true;
  result->least = (int32_t)run->held[id].low;
  result->most = (int32_t)run->held[id].high;
}

static du_id unknown_value(const struct translation *translation, du_id id) {
  const struct op *op = &translation->body->ops[id];
  du_id value =
      add_leaf(translation->numbers, VALUE_LEAF, op->type, defining_block(translation, id));
  if (op->kind == OP_CALL)
    bound_result(translation, id, value_at(translation->numbers, value));
  if (op->kind == OP_PARAMETER && translation->body->function->variables[op->id].kind != DU_VARARGS)
    return with_role(translation->own, value, ROLE_PARAMETER, op->id);
  bool is_first = op->kind == OP_ALLOCATE || (op->kind == OP_LOAD && op->type.kind == DU_POINTER &&
                                              loads_block_start(translation, id));
  return is_first ? with_role(translation->own, value, ROLE_FIRST, value) : value;
}

static bool has_value(const struct op *op) {
  return (!is_step(op) && op->kind != OP_PHI) || op->kind == OP_READ || op->kind == OP_LOAD ||
         op->kind == OP_CALL;
}

static void translate_block(struct translation *translation, du_id block) {
  const struct body *body = translation->body;
  struct function_numbers *own = translation->own;
  const struct touches *touches = &translation->touches;
  for (du_id id = body->blocks[block].first; id < body->blocks[block].end; id++) {
    const struct op *op = &body->ops[id];
    while (translation->next < touches->all.count && touches->all.items[translation->next].op == id)
      apply_touch(translation, translation->next++);
    if (has_value(op)) {
      du_id value = known_value(translation, id);
      own->value_of[id] = value != DU_NONE ? value : unknown_value(translation, id);
    }
    if (op->kind == OP_PRUNE && related(&body->cfg.predecessors, block).count == 1 &&
        is_integer_type(value_at(translation->numbers, own->value_of[op->a])->type))
      add_condition(translation->numbers, block, own->value_of[op->a],
                    instr_of(body, op)->flags & DU_TAKEN, id);
  }
  while (translation->next < touches->all.count &&
         touches->accesses.items[translation->next].block == block)
    apply_touch(translation, translation->next++);
}

static void connect_phi(const struct translation *translation, du_id phi) {
  const struct ssa *ssa = &translation->ssa;
  struct numbers *numbers = translation->numbers;
  uint32_t touch_count = translation->touches.all.count;
  struct id_list definitions = related(&ssa->phi_operands, phi);
  du_id first = numbers->inputs.count;
  for (uint32_t i = 0; i < definitions.count; i++) {
    du_id definition = definitions.items[i];
    const struct phi_input input = {
        related(&ssa->phi_sources, phi).items[i],
        value_of_definition(translation, definition, ssa->phi_slots[phi]),
        definition < touch_count ? translation->touches.all.items[definition].op : DU_NONE};
    PUSH(numbers->arena, numbers->inputs, input);
  }
  value_at(numbers, translation->defined[touch_count + phi])->a = first;
  value_at(numbers, translation->defined[touch_count + phi])->b = definitions.count;
}

static bool translate(struct ranges *ranges, struct function_numbers *own) {
  const struct body *body = body_at(ranges->graph, own->function);
  uint32_t slots =
      body->function->variable_count + ranges->graph->functions[own->function].cells.all.count;
  struct translation translation = {ranges,
                                    own,
                                    &own->numbers,
                                    body,
                                    find_touches(ranges, own),
                                    .entries = arena_ids(ranges->arena, slots)};
  uint32_t count = translation.touches.all.count;
  translation.ssa = ssa_by_edge_of(ranges->arena, &body->cfg, translation.touches.accesses.items,
                                   count, slots, own->numbers.budget);
  if (exhausted(own->numbers.budget))
    return false;
  translation.defined = arena_ids(ranges->arena, (size_t)count + translation.ssa.phi_count);
  for (du_id phi = 0; phi < translation.ssa.phi_count; phi++)
    translation.defined[count + phi] = unknown_in(
        &translation, VALUE_PHI, translation.ssa.phi_slots[phi], translation.ssa.phi_blocks[phi]);
  for (uint32_t i = 0; i < body->cfg.order.count; i++)
    translate_block(&translation, body->cfg.order.items[i]);
  for (du_id phi = 0; phi < translation.ssa.phi_count; phi++)
    connect_phi(&translation, phi);
  find_block_starts(ranges, own, body);
  numbers_finish(&own->numbers);
  return !exhausted(own->numbers.budget);
}

struct ranges ranges_new(struct arena *arena, struct arena *scratch, const struct usage *usage) {
  uint32_t count = program_of(usage->graph)->functions.count;
  return (struct ranges){arena,
                         scratch,
                         usage,
                         usage->graph,
                         NEW(arena, struct function_numbers *, count),
                         NEW(arena, struct budget, count),
                         NEW(arena, bool, count),
                         .depth = 0};
}

struct function_numbers *numbers_of(struct ranges *ranges, du_id function) {
  if (ranges->tried[function] || ranges->depth == MAX_DEPTH)
    return ranges->functions[function];
  struct arena *arena = ranges->arena;
  const struct body *body = body_at(ranges->graph, function);
  struct function_numbers *own = NEW(arena, struct function_numbers, 1);
  *own = (struct function_numbers){
      function, .value_of = arena_ids(arena, body->op_count), arena_ids(arena, body->op_count),
      NEW(arena, struct tracked_cell, ranges->graph->functions[function].cells.all.count)};
  ranges->tried[function] = true;
  ranges->budgets[function].steps = BASE_STEPS + (int64_t)STEPS_PER_OPERATION * body->op_count;
  numbers_init(&own->numbers, arena, ranges->scratch, &body->cfg, &ranges->budgets[function]);
  ranges->depth++;
  ranges->functions[function] = translate(ranges, own) ? own : NULL;
  ranges->depth--;
  return ranges->functions[function];
}

static du_id cycle_of(const struct graph *graph, const struct function_numbers *own, du_id id) {
  const struct node *node = node_at(graph, id);
  return own->numbers.loops.cycle
      [own->block_of[node->kind == NODE_OP ? node->index : graph->links.items[node->index].call]];
}

bool runs_with(struct ranges *ranges, du_id node, du_id other) {
  const struct function_numbers *own = numbers_of(ranges, function_of(ranges->graph, node));
  return !own || cycle_of(ranges->graph, own, node) == cycle_of(ranges->graph, own, other);
}
