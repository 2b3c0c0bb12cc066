#include "objects/merged.h"

struct memory *merged_select(struct merged *merged, du_id function) {
  merged->memory.body = &merged->exact->bodies[function];
  merged->memory.targets = merged->targets[function];
  return &merged->memory;
}

bool merged_has_unseen_caller(const struct merged *merged, du_id function) {
  return merged->exact->memories[function].has_unseen_caller ||
         merged->memory.handouts->symbols[merged->exact->bodies[function].function->symbol];
}

static const struct targets *grow(struct memory *memory, const struct targets **set,
                                  const struct targets *more) {
  const struct targets *joined = targets_join(memory, *set, more);
  memory->epoch += joined != *set;
  *set = joined;
  return joined;
}

static const struct targets *address_of(struct merged *merged, enum object_kind kind,
                                        struct pair origin) {
  du_id object =
      object_for(&merged->memory, kind, pair_key(origin.from, origin.to), merged->origins.count);
  if (object_at(&merged->memory, object)->id == merged->origins.count)
    PUSH(merged->memory.arena, merged->origins, origin);
  return targets_add_object(&merged->memory, NULL, object);
}

static void pass_arguments(struct merged *merged, const struct op *call, du_id callee) {
  struct memory *memory = &merged->memory;
  const struct body *body = &merged->exact->bodies[callee];
  for (uint32_t i = 0; i < call->number; i++) {
    const struct targets *argument = targets_of(memory, memory->body->arguments[call->id + i]);
    if (i < body->parameter_count && body->function->variables[i].kind != DU_VARARGS &&
        may_hold_pointer(body->ops[i].type))
      grow(memory, &merged->targets[callee][i], argument);
    else
      escape(memory, argument);
  }
}

static const struct targets *call_symbol(struct merged *merged, du_id caller, const struct op *call,
                                         du_id symbol, const struct targets *result) {
  FOR_EACH_RELATED(&merged->memory.linkage->definitions, symbol, function) {
    pass_arguments(merged, call, function);
    struct memory *memory = merged_select(merged, function);
    const struct targets *returned = targets_of(memory, memory->body->result);
    if (call->type.kind != DU_VOID && !may_hold_pointer(call->type))
      escape(memory, returned);
    result = targets_join(memory, result, returned);
    merged_select(merged, caller);
  }
  return result;
}

static const struct targets *apply_merged_call(struct merged *merged, du_id function,
                                               const struct op *call) {
  struct memory *memory = &merged->memory;
  const struct targets *callees = targets_of(memory, call->a);
  const struct targets *result = NULL;
  bool unseen = call->a == DU_NONE;
  for (uint32_t i = 0; i < target_count(callees); i++) {
    du_id callee = callees->items[i].object;
    if (is_known_function(memory, callee))
      result = call_symbol(merged, function, call, object_at(memory, callee)->id, result);
    else
      unseen = true;
  }
  for (uint32_t i = 0; unseen && i < call->number; i++)
    escape(memory, targets_of(memory, memory->body->arguments[call->id + i]));
  return unseen ? targets_add_object(memory, result, WORLD) : result;
}

static const struct targets *apply_merged(struct merged *merged, du_id function, du_id id) {
  struct memory *memory = &merged->memory;
  const struct op *op = &memory->body->ops[id];
  if (op->kind == OP_LOCAL || op->kind == OP_ALLOCATE) {
    bool local = op->kind == OP_LOCAL;
    return memory->targets[id] ? memory->targets[id]
                               : address_of(merged, local ? OBJECT_LOCAL : OBJECT_HEAP,
                                            (struct pair){function, local ? op->id : id});
  }
  if (op->kind == OP_PARAMETER)
    return merged_has_unseen_caller(merged, function) ||
                   memory->body->function->variables[op->id].kind == DU_VARARGS
               ? memory->world
               : NULL;
  if (op->kind == OP_CALL)
    return apply_merged_call(merged, function, op);
  if (merged->variables && (op->kind == OP_ASSIGN || op->kind == OP_READ))
    return grow(memory, &merged->variables[function][op->id], targets_of(memory, op->b));
  return apply_op(&(struct solving){.function = function, .memory = memory}, id);
}

static void sweep(struct merged *merged, du_id function) {
  struct memory *memory = merged_select(merged, function);
  for (du_id op = 0; op < memory->body->op_count; op++) {
    const struct targets *found = apply_merged(merged, function, op);
    grow(memory, &memory->targets[op], found);
  }
  if (merged_has_unseen_caller(merged, function))
    escape(memory, targets_of(memory, memory->body->result));
}

struct merged *merged_of(struct arena *arena, const struct points_to *exact, bool follows_flow) {
  uint32_t count = exact->linkage->program->functions.count;
  struct merged *merged = NEW(arena, struct merged, 1);
  merged->exact = exact;
  memory_init(&merged->memory, handouts_new(arena, exact->linkage), target_pool_new(arena),
              &(struct body){0});
  merged->targets = NEW(arena, const struct targets **, count);
  merged->variables = follows_flow ? NULL : NEW(arena, const struct targets **, count);
  for (uint32_t i = 0; i < exact->order.count; i++) {
    const struct body *body = &exact->bodies[exact->order.items[i]];
    merged->targets[exact->order.items[i]] = NEW(arena, const struct targets *, body->op_count);
    if (merged->variables)
      merged->variables[exact->order.items[i]] =
          NEW(arena, const struct targets *, body->function->variable_count);
  }
  const id_vector *entered = &merged->memory.handouts->fresh;
  for (bool changed = true; changed;) {
    uint32_t before = merged->memory.epoch + entered->count;
    for (uint32_t i = exact->order.count; i-- > 0;)
      sweep(merged, exact->order.items[i]);
    changed = merged->memory.epoch + entered->count != before;
  }
  return merged;
}
