/* What the printf and scanf families do with the arguments that follow a format. */
#include "models/format.h"
#include "values/expansion.h"

/* Null unless the argument is a string literal. */
static const char *literal_at(const struct expansion *expansion, uint32_t argument) {
  const struct du_function *function = expansion->translator->function;
  const struct du_expr *expr =
      &function->exprs[function->arguments[expansion->call->first_argument + argument].value];
  return expr->kind == DU_STRING ? expr->text : NULL;
}

static struct format format_at(const struct expansion *expansion, uint32_t argument, bool scans) {
  const char *text = literal_at(expansion, argument);
  if (!text)
    return (struct format){0};
  const struct translator *translator = expansion->translator;
  struct format format = (scans ? scanf_format : printf_format)(
      translator->scratch, text, translator->linkage->program->long_bits);
  if (format.conversions.count >
      expansion->call->argument_count - expansion->model->parameter_count)
    format.understood = false;
  return format;
}

/* A project's own function may have conversions of its own, which only a literal rules out. */
static bool printf_fits(const struct expansion *expansion, uint32_t argument) {
  return literal_at(expansion, argument) ? format_at(expansion, argument, false).understood
                                         : expansion->model->is_standard;
}

bool formats_fit(const struct expansion *expansion, const struct step *step) {
  for (uint32_t i = 0; i < step->source_count; i++)
    if (step->sources[i].kind == SOURCE_PRINTF &&
        !printf_fits(expansion, step->sources[i].argument))
      return false;
  return step->kind != STEP_SCANF || format_at(expansion, step->argument, true).understood;
}

static du_id load_run(const struct expansion *expansion, uint32_t argument) {
  return access_span(expansion, run_at(expansion, argument, 0), DU_UNSIGNED, DU_NONE, false);
}

static du_id print_by_literal(const struct expansion *expansion, uint32_t format_argument) {
  struct translator *translator = expansion->translator;
  struct format format = format_at(expansion, format_argument, false);
  du_id printed = expansion->arguments[format_argument];
  for (uint32_t i = 0; i < format.conversions.count; i++) {
    uint32_t argument = expansion->model->parameter_count + i;
    struct conversion conversion = format.conversions.items[i];
    du_id value = expansion->arguments[argument];
    if (conversion.kind == CONVERSION_STRING)
      value = load_run(expansion, argument);
    else if (conversion.kind == CONVERSION_COUNT)
      access_span(expansion, run_at(expansion, argument, conversion.bits), DU_UNSIGNED, printed,
                  true);
    else
      emit_escape(translator, value);
    printed = emit_mix(translator, printed, value);
  }
  return printed;
}

static bool may_point_to_data(const struct op *op) {
  return may_hold_pointer(op->type) && op->kind != OP_CONSTANT && op->kind != OP_LITERAL;
}

/* Any argument may meet any conversion. */
static du_id print_by_unknown_format(const struct expansion *expansion, uint32_t format_argument) {
  struct translator *translator = expansion->translator;
  const du_id *arguments = expansion->arguments;
  uint32_t first = expansion->model->parameter_count;
  uint32_t count = expansion->call->argument_count;
  du_id printed = load_run(expansion, format_argument);
  for (uint32_t i = first; i < count; i++) {
    bool is_text = may_point_to_data(op_at(translator, arguments[i]));
    printed = emit_mix(translator, printed, is_text ? load_run(expansion, i) : arguments[i]);
  }
  for (uint32_t i = first; i < count; i++) {
    if (!may_point_to_data(op_at(translator, arguments[i])))
      continue;
    if (translator->linkage->conversions.pointer)
      emit_escape(translator, arguments[i]);
    if (translator->linkage->conversions.count) {
      struct span target = run_at(expansion, i, 0);
      target.address = emit_unnamed(translator, target.address);
      access_span(expansion, target, DU_UNSIGNED, printed, true);
    }
  }
  return printed;
}

/* A list is one number for all the arguments, whose pointers have escaped. Some targets pass that
 * number and others its address, and a load depends on both. */
static du_id print_list(const struct expansion *expansion, const struct source *source) {
  struct translator *translator = expansion->translator;
  du_id format = load_run(expansion, source->argument);
  du_id list = load_run(expansion, source->list);
  struct span behind = {emit(translator, OP_COMPUTE, pointer_type, format, list),
                        .argument = source->list};
  du_id printed = access_span(expansion, behind, DU_UNSIGNED, DU_NONE, false);
  if (translator->linkage->conversions.count)
    access_span(expansion, behind, DU_UNSIGNED, printed, true);
  return printed;
}

du_id printed_value(struct expansion *expansion, const struct source *source) {
  const struct source *known = expansion->printed_source;
  if (known && known->argument == source->argument && known->list == source->list)
    return expansion->printed;
  du_id printed = DU_NONE;
  if (source->kind == SOURCE_VPRINTF)
    printed = print_list(expansion, source);
  else if (literal_at(expansion, source->argument))
    printed = print_by_literal(expansion, source->argument);
  else
    printed = print_by_unknown_format(expansion, source->argument);
  expansion->printed_source = source;
  expansion->printed = emit_mix(expansion->translator, printed, DU_NONE);
  return expansion->printed;
}

void expand_scanf(struct expansion *expansion, const struct step *step, du_id scanned) {
  struct format format = format_at(expansion, step->argument, true);
  bool is_input = step->source_count && step->sources[0].kind == SOURCE_INPUT;
  for (uint32_t i = 0; i < format.conversions.count; i++) {
    struct conversion conversion = format.conversions.items[i];
    struct span target = run_at(expansion, expansion->model->parameter_count + i, conversion.bits);
    /* A count tells how long the earlier input was. That of a text depends on the text already. */
    du_id value = scanned;
    for (uint32_t k = 0; is_input && conversion.kind == CONVERSION_COUNT && k < i; k++) {
      struct span earlier = run_at(expansion, expansion->model->parameter_count + k,
                                   format.conversions.items[k].bits);
      value = emit_mix(expansion->translator, value,
                       access_span(expansion, earlier, DU_UNSIGNED, DU_NONE, false));
    }
    du_id store = access_span(expansion, target, DU_UNSIGNED, value, true);
    if (conversion.kind != CONVERSION_COUNT)
      PUSH(expansion->translator->scratch, expansion->scanned, store);
  }
}
