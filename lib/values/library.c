/* Replaces a call into a library by the operations that its model or its attributes describe. */
#include "values/expansion.h"

static struct span span_of(const struct expansion *expansion, du_id address, uint32_t argument,
                           struct extent extent) {
  struct span span = {address, argument, .bytes = extent.bytes};
  if (extent.one_pointer) {
    span.bits = expansion->translator->linkage->program->pointer_bits;
    return span;
  }
  uint64_t bits = (uint64_t)extent.bytes * 8;
  for (size_t i = 0; i < LENGTH(extent.factors); i++) {
    if (extent.factors[i] == NO_ARGUMENT)
      continue;
    du_id factor = expansion->arguments[extent.factors[i]];
    const struct op *op = op_at(expansion->translator, factor);
    bool known = op->kind == OP_CONSTANT && op->number > 0 && op->number <= UINT32_MAX;
    bits = known && bits <= UINT32_MAX ? bits * (uint64_t)op->number : 0;
    span.address = emit(expansion->translator, OP_COPY, pointer_type, span.address, factor);
    span.factor_count++;
  }
  span.bits = bits <= UINT32_MAX ? (uint32_t)bits : 0;
  return span;
}

/* The argument, or the pointer that is stored behind it. */
static du_id operand_at(const struct expansion *expansion, uint32_t argument, bool indirect) {
  if (!indirect)
    return expansion->arguments[argument];
  uint32_t bits = expansion->translator->linkage->program->pointer_bits;
  return emit_unnamed(
      expansion->translator,
      access_span(expansion, run_at(expansion, argument, bits), DU_POINTER, DU_NONE, false));
}

static du_id operand_of(const struct expansion *expansion, const struct source *source) {
  return operand_at(expansion, source->argument, source->indirect);
}

static du_id load_source(const struct expansion *expansion, const struct source *source,
                         enum du_type_kind kind) {
  struct span span =
      span_of(expansion, operand_of(expansion, source), source->argument, source->extent);
  return access_span(expansion, span, kind, DU_NONE, false);
}

/* Where a pointer source points, or DU_NONE if the source is plain data. */
static du_id pointer_source(const struct expansion *expansion, const struct source *source) {
  struct translator *translator = expansion->translator;
  if (source->kind == SOURCE_NEW)
    return emit(translator, OP_ALLOCATE, pointer_type, DU_NONE, DU_NONE);
  if (source->kind == SOURCE_SAME)
    return operand_of(expansion, source);
  if (source->kind != SOURCE_INSIDE)
    return DU_NONE;
  du_id inside = emit(translator, OP_INDEX, pointer_type, operand_of(expansion, source), DU_NONE);
  op_at(translator, inside)->number = 1;
  return inside;
}

static du_id data_source(struct expansion *expansion, const struct source *source) {
  switch (source->kind) {
  case SOURCE_BYTES:
    if (is_zero(op_at(expansion->translator, expansion->arguments[source->argument])))
      return expansion->arguments[source->argument];
    return load_source(expansion, source, DU_UNSIGNED);
  case SOURCE_PRINTF:
  case SOURCE_VPRINTF:
    return printed_value(expansion, source);
  case SOURCE_INPUT:
    return emit(expansion->translator, OP_INPUT, plain_type, DU_NONE, DU_NONE);
  default:
    return operand_of(expansion, source);
  }
}

static du_id step_value(struct expansion *expansion, const struct step *step, struct du_type type) {
  struct translator *translator = expansion->translator;
  du_id data = DU_NONE;
  du_id pointer = DU_NONE;
  for (uint32_t i = 0; i < step->source_count; i++) {
    du_id target = pointer_source(expansion, &step->sources[i]);
    if (target == DU_NONE) {
      du_id more = data_source(expansion, &step->sources[i]);
      data = data == DU_NONE ? more : emit_mix(translator, data, more);
    } else {
      pointer =
          pointer == DU_NONE ? target : emit(translator, OP_EITHER, pointer_type, pointer, target);
    }
  }
  if (pointer != DU_NONE && type.kind == DU_POINTER)
    return emit(translator, OP_COPY, type, pointer, data);
  emit_escape(translator, pointer);
  return emit(translator, OP_COMPUTE, type, data, pointer);
}

static void expand_write(struct expansion *expansion, const struct step *step) {
  struct translator *translator = expansion->translator;
  if (is_zero(op_at(translator, expansion->arguments[step->argument])))
    return;
  enum du_type_kind kind = step->extent.one_pointer ? DU_POINTER : DU_UNSIGNED;
  const struct source *only = step->source_count == 1 ? step->sources : NULL;
  du_id value = DU_NONE;
  if (step->kind == STEP_COPY && only) {
    kind = DU_BYTES;
    value = load_source(expansion, only, kind);
  } else if (only && only->kind == SOURCE_VALUE &&
             is_zero(op_at(translator, expansion->arguments[only->argument]))) {
    value = expansion->arguments[only->argument]; /* a fill with zeros makes only null pointers */
  } else {
    value = step_value(expansion, step, (struct du_type){kind, 0});
  }
  du_id address = operand_at(expansion, step->argument, step->indirect);
  struct span span = span_of(expansion, address, step->argument, step->extent);
  access_span(expansion, span, kind, value, step->kind == STEP_WRITE || !span.bits);
}

static void emit_io(struct translator *translator) {
  du_id unseen = emit(translator, OP_UNSEEN, plain_type, DU_NONE, DU_NONE);
  op_at(translator, unseen)->flags = OP_DOES_IO;
}

/* What the callee returns goes to whoever waits for it, by a way that is not followed. */
static void expand_later(const struct expansion *expansion, const struct step *step) {
  struct translator *translator = expansion->translator;
  du_id callee = expansion->arguments[step->argument];
  if (is_zero(op_at(translator, callee)))
    return;
  du_id *passed = NEW(translator->scratch, du_id, step->source_count);
  for (uint32_t i = 0; i < step->source_count; i++)
    passed[i] = step->sources[i].kind == SOURCE_OWN
                    ? emit(translator, OP_COMPUTE, pointer_type, DU_NONE, DU_NONE)
                    : expansion->arguments[step->sources[i].argument];
  du_id call = emit_call(translator, pointer_type, callee, passed, step->source_count);
  op_at(translator, call)->flags = OP_DEFERRED;
  emit_escape(translator, call);
  emit(translator, OP_EFFECT, plain_type, emit_mix(translator, callee, call), DU_NONE);
}

static void emit_release(struct translator *translator, du_id pointer) {
  du_id effect = emit(translator, OP_EFFECT, plain_type, pointer, DU_NONE);
  op_at(translator, effect)->flags = OP_RELEASES;
}

static bool is_result_of(const struct du_function *function, du_id expr, du_id pure) {
  return expr != DU_NONE && function->exprs[expr].kind == DU_PURE &&
         function->exprs[expr].id == pure;
}

static bool tests_for_failure(const struct du_function *function, const struct du_expr *test) {
  const struct du_expr *left = &function->exprs[test->left];
  const struct du_expr *bound = left->kind == DU_INTEGER ? left : &function->exprs[test->right];
  return is_comparison(test->kind) && bound->kind == DU_INTEGER && bound->value <= 0;
}

/* Whether the result is only asked if the call has failed or found nothing. */
static bool is_only_tested(const struct du_function *function, du_id pure) {
  for (const struct du_expr *expr = function->exprs; expr < function->exprs + function->expr_count;
       expr++) {
    bool is_operand = (operand_count(expr->kind) > 0 && is_result_of(function, expr->left, pure)) ||
                      (operand_count(expr->kind) > 1 && is_result_of(function, expr->right, pure));
    if (is_operand && (operand_count(expr->kind) < 2 || !tests_for_failure(function, expr)))
      return false;
  }
  for (uint32_t i = 0; i < function->instr_count; i++)
    if (function->instrs[i].kind != DU_PRUNE &&
        is_result_of(function, function->instrs[i].value, pure))
      return false;
  for (uint32_t i = 0; i < function->argument_count; i++)
    if (is_result_of(function, function->arguments[i].value, pure))
      return false;
  return true;
}

/* A read returns the length of what it read, but whether it succeeded is no part of the data. */
static bool asks_for_success(const struct expansion *expansion, const struct step *step) {
  bool reads = false;
  for (const struct step *earlier = expansion->model->steps; earlier < step; earlier++)
    for (uint32_t i = 0; earlier->kind == STEP_WRITE && i < earlier->source_count; i++)
      reads |= earlier->sources[i].kind == SOURCE_INPUT;
  return reads && expansion->model->is_standard && step->source_count == 1 &&
         step->sources[0].kind == SOURCE_BYTES &&
         is_only_tested(expansion->translator->function, expansion->call->result);
}

static void expand_step(struct expansion *expansion, const struct step *step) {
  struct translator *translator = expansion->translator;
  switch (step->kind) {
  case STEP_RETURN:
    if (!asks_for_success(expansion, step))
      expansion->result = step_value(expansion, step, expansion->call->type);
    break;
  case STEP_WRITE:
  case STEP_OVERWRITE:
  case STEP_COPY:
    expand_write(expansion, step);
    break;
  case STEP_SCANF:
    expand_scanf(expansion, step, step_value(expansion, step, plain_type));
    break;
  case STEP_ESCAPE:
    emit_escape(translator, expansion->arguments[step->argument]);
    break;
  case STEP_LATER:
    expand_later(expansion, step);
    break;
  case STEP_RELEASE:
    emit_release(translator, expansion->arguments[step->argument]);
    break;
  case STEP_OPTIONS:
    expand_long_options(translator, expansion->arguments[step->argument], step->argument);
    break;
  case STEP_CALLBACK:
    emit_io(translator);
    break;
  case STEP_USE:
  case STEP_IO:
  case STEP_ERRNO:
    if (step->kind != STEP_ERRNO || translator->linkage->errno_is_read)
      emit(translator, OP_EFFECT, plain_type, step_value(expansion, step, plain_type), DU_NONE);
    if (step->kind == STEP_IO)
      emit_io(translator);
    break;
  }
}

static bool model_fits(const struct expansion *expansion) {
  const struct model *model = expansion->model;
  uint32_t count = expansion->call->argument_count;
  if (count < model->parameter_count || (count > model->parameter_count && !model->variadic))
    return false;
  for (uint32_t i = 0; i < model->step_count; i++)
    if (!formats_fit(expansion, &model->steps[i]))
      return false;
  return true;
}

static du_id expand_model(struct expansion *expansion) {
  struct translator *translator = expansion->translator;
  for (uint32_t i = 0; i < expansion->model->step_count; i++)
    expand_step(expansion, &expansion->model->steps[i]);
  if (expansion->result == DU_NONE)
    expansion->result = emit(translator, OP_COMPUTE, expansion->call->type, DU_NONE, DU_NONE);
  if (expansion->scanned.count) {
    translator->last_scan[translator->block] = translator->scans.count;
    PUSH(translator->scratch, translator->scans,
         (struct scan){expansion->result, translator->instr, expansion->scanned});
  }
  return expansion->result;
}

/* Either kind may return one of its pointers in disguise, and a pure function looks through them.
 */
static du_id expand_attribute(const struct expansion *expansion, bool reads_memory) {
  struct translator *translator = expansion->translator;
  du_id inputs = DU_NONE;
  for (uint32_t i = 0; i < expansion->call->argument_count; i++) {
    emit_escape(translator, expansion->arguments[i]);
    inputs = emit_mix(translator, inputs, expansion->arguments[i]);
  }
  if (reads_memory)
    inputs = emit(translator, OP_LOAD, plain_type, emit_mix(translator, inputs, DU_NONE), DU_NONE);
  return emit(translator, OP_COMPUTE, expansion->call->type, inputs, DU_NONE);
}

du_id expand_library_call(struct translator *translator, const struct du_instr *call,
                          const du_id *arguments) {
  if (call->operand == DU_NONE || translator->function->exprs[call->operand].kind != DU_SYMBOL)
    return DU_NONE;
  du_id callee = translator->function->exprs[call->operand].id;
  const struct symbol_facts *facts = &translator->linkage->symbols[callee];
  struct expansion expansion = {translator, call, facts->model, arguments, .result = DU_NONE};
  if (facts->model && model_fits(&expansion))
    return expand_model(&expansion);
  uint32_t flags = symbol_at(translator->linkage->program, callee)->flags;
  if (!facts->known && flags & (DU_CONST_CALL | DU_PURE_CALL))
    return expand_attribute(&expansion, !(flags & DU_CONST_CALL));
  return DU_NONE;
}
