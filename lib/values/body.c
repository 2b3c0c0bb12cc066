#include "values/translator.h"

static du_id emit_named(struct translator *translator, enum op_kind kind, struct du_type type,
                        du_id a, du_id id) {
  du_id op = emit(translator, kind, type, a, DU_NONE);
  op_at(translator, op)->id = id;
  if ((kind == OP_LOCAL && translator->function->variables[id].flags & DU_EXPOSED) ||
      (kind == OP_FIELD && field_at(translator->linkage->program, id)->flags & DU_EXPOSED))
    emit_escape(translator, op);
  return op;
}

static void note_address(struct translator *translator, du_id expr) {
  if (expr != DU_NONE && translator->function->exprs[expr].kind == DU_VARIABLE)
    translator->in_memory[translator->function->exprs[expr].id] = true;
}

static bool accesses_whole_variable(const struct du_function *function,
                                    const struct du_instr *instr) {
  if (instr->kind != DU_LOAD && instr->kind != DU_STORE)
    return instr->kind == DU_ENTER;
  const struct du_expr *address = &function->exprs[instr->operand];
  if (address->kind != DU_VARIABLE || instr->flags & DU_VOLATILE)
    return false;
  struct du_type declared = function->variables[address->id].type;
  return declared.bits == instr->type.bits && declared.kind != DU_BYTES &&
         may_hold_pointer(declared) == may_hold_pointer(instr->type);
}

static void find_registers(struct translator *translator) {
  const struct du_function *function = translator->function;
  for (du_id id = 0; id < function->variable_count; id++)
    translator->exposes |= translator->in_memory[id] = function->variables[id].flags & DU_EXPOSED;
  for (du_id id = 0; id < function->expr_count; id++) {
    const struct du_expr *expr = &function->exprs[id];
    translator->exposes |= expr->kind == DU_FIELD &&
                           field_at(translator->linkage->program, expr->id)->flags & DU_EXPOSED;
    if (operand_count(expr->kind) > 0)
      note_address(translator, expr->left);
    if (operand_count(expr->kind) > 1)
      note_address(translator, expr->right);
  }
  for (uint32_t i = 0; i < function->instr_count; i++) {
    const struct du_instr *instr = &function->instrs[i];
    note_address(translator, instr->value);
    if (!accesses_whole_variable(function, instr))
      note_address(translator, instr->operand);
  }
  for (uint32_t i = 0; i < function->argument_count; i++)
    note_address(translator, function->arguments[i].value);
}

/* An abnormal edge can bring a use before its assignment, which then fills in this copy. */
static du_id pure_value(struct translator *translator, const struct du_expr *expr) {
  if (translator->op_of_pure[expr->id] == DU_NONE)
    translator->op_of_pure[expr->id] = emit(translator, OP_COPY, expr->type, DU_NONE, DU_NONE);
  return translator->op_of_pure[expr->id];
}

static void assign_pure(struct translator *translator, du_id pure, du_id value) {
  if (pure == DU_NONE)
    return;
  if (translator->op_of_pure[pure] != DU_NONE)
    op_at(translator, translator->op_of_pure[pure])->a = value;
  translator->op_of_pure[pure] = value;
}

static du_id value_of(struct translator *translator, du_id expr);

/* The order of two pointers, or their distance, gives no way to reach what they point to. */
static bool hides_pointers(const struct translator *translator, enum du_expr_kind kind, du_id a,
                           du_id b) {
  if (is_comparison(kind))
    return false;
  return kind != DU_SUBTRACT || op_at(translator, a)->type.kind != DU_POINTER ||
         op_at(translator, b)->type.kind != DU_POINTER;
}

static du_id translate_operation(struct translator *translator, const struct du_expr *expr) {
  du_id a = value_of(translator, expr->left);
  du_id b = operand_count(expr->kind) > 1 ? value_of(translator, expr->right) : DU_NONE;
  bool from_object = op_at(translator, a)->kind != OP_CONSTANT;
  if (expr->kind == DU_FIELD && from_object)
    return emit_named(translator, OP_FIELD, pointer_type, a, expr->id);
  if (expr->kind == DU_INDEX && from_object) {
    du_id index = emit(translator, OP_INDEX, pointer_type, a, b);
    op_at(translator, index)->number = expr->value;
    return index;
  }
  if (expr->kind == DU_GIVEN)
    return emit(translator, OP_COPY, expr->type, a, b);
  if (hides_pointers(translator, expr->kind, a, b)) {
    emit_escape(translator, a);
    emit_escape(translator, b);
  }
  du_id result = emit(translator, OP_COMPUTE, expr->type, a, b);
  op_at(translator, result)->operation = (uint8_t)expr->kind;
  if (expr->kind == DU_FIELD)
    op_at(translator, result)->id = expr->id;
  return result;
}

static du_id translate_expr(struct translator *translator, const struct du_expr *expr) {
  switch (expr->kind) {
  case DU_INTEGER:
  case DU_OPAQUE: {
    du_id constant = emit(translator, OP_CONSTANT, expr->type, DU_NONE, DU_NONE);
    op_at(translator, constant)->operation = (uint8_t)expr->kind;
    op_at(translator, constant)->number = expr->kind == DU_INTEGER ? expr->value : 0;
    return constant;
  }
  case DU_STRING:
    return emit_named(translator, OP_LITERAL, pointer_type, DU_NONE,
                      (du_id)(expr - translator->function->exprs));
  case DU_PURE:
    return pure_value(translator, expr);
  case DU_VARIABLE:
    return emit_named(translator, OP_LOCAL, pointer_type, DU_NONE, expr->id);
  case DU_SYMBOL:
    return emit_named(translator, OP_SYMBOL, pointer_type, DU_NONE, expr->id);
  default:
    return translate_operation(translator, expr);
  }
}

/* Instructions that share an expression each get their own operations, as they do in SIL's text. */
static du_id value_of(struct translator *translator, du_id expr) {
  if (translator->op_of_expr[expr] == DU_NONE ||
      translator->instr_of_expr[expr] != translator->instr) {
    translator->op_of_expr[expr] = translate_expr(translator, &translator->function->exprs[expr]);
    translator->instr_of_expr[expr] = translator->instr;
  }
  return translator->op_of_expr[expr];
}

static du_id register_at(const struct translator *translator, du_id address) {
  const struct du_expr *expr = &translator->function->exprs[address];
  return expr->kind == DU_VARIABLE && !translator->in_memory[expr->id] ? expr->id : DU_NONE;
}

static du_id access_register(struct translator *translator, du_id variable, du_id value) {
  struct du_type type = translator->function->variables[variable].type;
  du_id op = emit(translator, value == DU_NONE ? OP_READ : OP_ASSIGN, type, DU_NONE, value);
  op_at(translator, op)->id = variable;
  PUSH(translator->scratch, translator->register_accesses,
       (struct ssa_access){translator->block, variable, value != DU_NONE});
  PUSH(translator->scratch, translator->register_ops, op);
  return op;
}

/* Reads the variable, or sets it if there is a value. */
static du_id access_variable(struct translator *translator, du_id variable, du_id value) {
  if (!translator->in_memory[variable])
    return access_register(translator, variable, value);
  du_id address = emit_named(translator, OP_LOCAL, pointer_type, DU_NONE, variable);
  return emit(translator, value == DU_NONE ? OP_LOAD : OP_STORE,
              translator->function->variables[variable].type, address, value);
}

/* Another thread, a signal handler or a device is on the other side. */
static void emit_volatile(struct translator *translator, du_id address, du_id value) {
  emit_escape(translator, address);
  emit_escape(translator, value);
  emit(translator, OP_EFFECT, plain_type, emit_mix(translator, address, value), DU_NONE);
  emit(translator, OP_UNSEEN, plain_type, DU_NONE, DU_NONE);
}

static bool is_library_input(const struct translator *translator, du_id address) {
  const struct op *op = op_at(translator, address);
  if (op->kind != OP_SYMBOL)
    return false;
  const struct du_symbol *symbol = symbol_at(translator->linkage->program, op->id);
  return symbol->flags & DU_SYSTEM && is_input_global(&translator->linkage->models, symbol->name);
}

static du_id translate_load(struct translator *translator, const struct du_instr *instr) {
  du_id variable = register_at(translator, instr->operand);
  if (variable != DU_NONE)
    return access_register(translator, variable, DU_NONE);
  du_id address = value_of(translator, instr->operand);
  if (instr->flags & DU_VOLATILE)
    emit_volatile(translator, address, DU_NONE);
  du_id load = emit(translator, OP_LOAD, instr->type, address, DU_NONE);
  if (instr->flags & DU_LOADS_TAG)
    op_at(translator, load)->flags |= OP_TYPE_TAG;
  return is_library_input(translator, address)
             ? emit(translator, OP_INPUT, instr->type, load, DU_NONE)
             : load;
}

static void translate_store(struct translator *translator, const struct du_instr *instr) {
  du_id value = value_of(translator, instr->value);
  if (!may_hold_pointer(instr->type))
    emit_escape(translator, value);
  du_id variable = register_at(translator, instr->operand);
  if (variable == DU_NONE && instr->flags & DU_IMPLICIT &&
      store_to_log(translator, value_of(translator, instr->operand), value))
    return;
  du_id store = variable != DU_NONE ? access_register(translator, variable, value)
                                    : emit(translator, OP_STORE, instr->type,
                                           value_of(translator, instr->operand), value);
  if (instr->flags & DU_PARTIAL)
    op_at(translator, store)->flags |= OP_WEAK;
  if (instr->flags & DU_VOLATILE)
    emit_volatile(translator, op_at(translator, store)->a, value);
}

static du_id translate_call(struct translator *translator, const struct du_instr *instr) {
  du_id *arguments = NEW(translator->scratch, du_id, instr->argument_count);
  for (uint32_t i = 0; i < instr->argument_count; i++)
    arguments[i] =
        value_of(translator, translator->function->arguments[instr->first_argument + i].value);
  du_id result = expand_log_call(translator, instr, arguments);
  if (result == DU_NONE)
    result = expand_library_call(translator, instr, arguments);
  if (result != DU_NONE)
    return result;
  du_id callee = instr->operand == DU_NONE ? DU_NONE : value_of(translator, instr->operand);
  struct du_type type = instr->result == DU_NONE ? (struct du_type){DU_VOID, 0} : instr->type;
  du_id call = emit_call(translator, type, callee, arguments, instr->argument_count);
  op_at(translator, call)->flags = instr->flags & DU_DEFERRED ? OP_DEFERRED : 0;
  return call;
}

static void translate_enter(struct translator *translator, const struct du_instr *instr) {
  du_id variable = translator->function->exprs[instr->operand].id;
  if (!translator->in_memory[variable] || !translator->function->variables[variable].type.bits)
    return;
  du_id nothing = emit(translator, OP_CONSTANT, plain_type, DU_NONE, DU_NONE);
  op_at(translator, nothing)->operation = DU_INTEGER;
  du_id store = access_variable(translator, variable, nothing);
  op_at(translator, store)->flags |= OP_SETS_UP;
}

static void translate_instr(struct translator *translator, const struct du_instr *instr) {
  switch (instr->kind) {
  case DU_LOAD:
    assign_pure(translator, instr->result, translate_load(translator, instr));
    break;
  case DU_STORE:
    translate_store(translator, instr);
    break;
  case DU_CALL:
    assign_pure(translator, instr->result, translate_call(translator, instr));
    break;
  case DU_PRUNE: {
    du_id condition = value_of(translator, instr->operand);
    emit(translator, OP_PRUNE, plain_type, condition, DU_NONE);
    confirm_scan(translator, condition, instr->flags & DU_TAKEN);
    break;
  }
  case DU_LANDING:
    break;
  case DU_ENTER:
    translate_enter(translator, instr);
    break;
  }
}

static void receive_parameters(struct translator *translator, uint32_t count) {
  for (du_id id = 0; id < count; id++)
    emit_named(translator, OP_PARAMETER, translator->function->variables[id].type, DU_NONE, id);
  for (du_id id = 0; id < count; id++) {
    du_id store = access_variable(translator, id, id);
    op_at(translator, store)->flags |= OP_SETS_UP;
  }
}

static du_id read_result(struct translator *translator) {
  for (du_id id = 0; id < translator->function->variable_count; id++)
    if (translator->function->variables[id].kind == DU_RESULT)
      return access_variable(translator, id, DU_NONE);
  return DU_NONE;
}

static void translate_block(struct translator *translator, struct body *body, du_id id) {
  const struct du_block *block = &translator->function->blocks[id];
  translator->block = id;
  translator->instr = DU_NONE;
  body->blocks[id].first = translator->ops.count;
  if (id == DU_ENTRY_BLOCK)
    receive_parameters(translator, body->parameter_count);
  for (uint32_t i = 0; i < block->instr_count; i++) {
    translator->instr = block->first_instr + i;
    translate_instr(translator, &translator->function->instrs[translator->instr]);
  }
  translator->instr = DU_NONE;
  if (id == DU_EXIT_BLOCK && translator->exposes)
    emit(translator, OP_UNSEEN, plain_type, DU_NONE, DU_NONE);
  if (id == DU_EXIT_BLOCK)
    body->result = read_result(translator);
  body->blocks[id].end = translator->ops.count;
}

static du_id defining_op(const struct translator *translator, du_id first_phi, du_id definition) {
  uint32_t accesses = translator->register_ops.count;
  if (definition == SSA_ENTRY)
    return DU_NONE;
  return definition < accesses ? translator->register_ops.items[definition]
                               : first_phi + (definition - accesses);
}

static bool connect_registers(struct arena *arena, struct translator *translator,
                              struct body *body) {
  const struct du_function *function = translator->function;
  struct budget budget = budget_for(function);
  struct ssa ssa = ssa_of(translator->scratch, &body->cfg, translator->register_accesses.items,
                          translator->register_accesses.count, function->variable_count, &budget);
  if (exhausted(&budget))
    return false;
  du_id first_phi = translator->ops.count;
  pair_vector operands = {0};
  for (du_id phi = 0; phi < ssa.phi_count; phi++) {
    du_id op =
        emit_named(translator, OP_PHI, function->variables[ssa.phi_slots[phi]].type, DU_NONE, phi);
    op_at(translator, op)->number = ssa.phi_blocks[phi];
    struct id_list definitions = related(&ssa.phi_operands, phi);
    for (uint32_t i = 0; i < definitions.count; i++) {
      du_id operand = defining_op(translator, first_phi, definitions.items[i]);
      if (operand != DU_NONE && (i == 0 || definitions.items[i] != definitions.items[i - 1]))
        PUSH(translator->scratch, operands, (struct pair){phi, operand});
    }
  }
  body->phi_operands = relation_of(arena, ssa.phi_count, &operands);
  for (uint32_t i = 0; i < translator->register_ops.count; i++)
    op_at(translator, translator->register_ops.items[i])->a =
        defining_op(translator, first_phi, ssa.reaching[i]);
  return true;
}

bool body_of(struct arena *arena, struct arena *scratch, const struct linkage *linkage,
             const struct du_function *function, struct body *body) {
  *body = (struct body){.function = function,
                        .cfg = cfg_of(arena, scratch, function),
                        .blocks = NEW(arena, struct op_span, function->block_count),
                        .parameter_count = parameter_count(function),
                        .result = DU_NONE};
  struct translator translator = {.scratch = scratch,
                                  .linkage = linkage,
                                  .function = function,
                                  .cfg = &body->cfg,
                                  .op_of_expr = arena_ids(scratch, function->expr_count),
                                  .instr_of_expr = arena_ids(scratch, function->expr_count),
                                  .op_of_pure = arena_ids(arena, function->pure_count),
                                  .in_memory = NEW(scratch, bool, function->variable_count),
                                  .last_scan = arena_ids(scratch, function->block_count)};
  find_registers(&translator);
  for (uint32_t i = 0; i < body->cfg.order.count; i++)
    translate_block(&translator, body, body->cfg.order.items[i]);
  if (!connect_registers(arena, &translator, body))
    return false;
  body->op_of_pure = translator.op_of_pure;
  body->op_count = translator.ops.count;
  body->ops = arena_copy(arena, translator.ops.items, translator.ops.count, sizeof(struct op));
  body->arguments =
      arena_copy(arena, translator.arguments.items, translator.arguments.count, sizeof(du_id));
  return true;
}
