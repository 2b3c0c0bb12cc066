/* A format is assumed to hold %n or %p only if some literal does, or if unseen code chose it. */
#include "values/conversions.h"

#include "models/format.h"
#include "values/linkage.h"

/* The plugin declares this for such a literal in an initialiser, whose text is not in the SIL. */
static const char UNSPELT_FORMAT[] = "__datause_unspelt_format";

/* The expression that a model takes as its format, and so hands to nobody else; or DU_NONE. */
static du_id modelled_format(const struct linkage *linkage, const struct du_function *function,
                             const struct du_instr *call) {
  if (call->kind != DU_CALL || call->operand == DU_NONE ||
      function->exprs[call->operand].kind != DU_SYMBOL)
    return DU_NONE;
  const struct model *model = linkage->symbols[function->exprs[call->operand].id].model;
  if (!model || !model->variadic || call->argument_count < model->parameter_count)
    return DU_NONE;
  return function->arguments[call->first_argument + model->parameter_count - 1].value;
}

static bool is_modelled_format(const struct linkage *linkage, const struct du_function *function,
                               du_id expr) {
  for (uint32_t i = 0; i < function->instr_count; i++)
    if (modelled_format(linkage, function, &function->instrs[i]) == expr)
      return true;
  return false;
}

static bool has_loose_literal(const struct linkage *linkage, const struct du_function *function,
                              char conversion) {
  for (du_id id = 0; id < function->expr_count; id++) {
    const struct du_expr *expr = &function->exprs[id];
    if (expr->kind == DU_STRING && expr->text && has_conversion(expr->text, conversion) &&
        !is_modelled_format(linkage, function, id))
      return true;
  }
  return false;
}

static bool is_open_to_formats(const struct linkage *linkage, const struct du_function *function) {
  if (!linkage->symbols[function->symbol].visible ||
      symbol_at(linkage->program, function->symbol)->flags & DU_INTERNAL)
    return false;
  for (du_id id = 0; id < function->variable_count; id++)
    if (function->variables[id].kind == DU_VARARGS)
      return true;
  return false;
}

static bool may_convert(const struct linkage *linkage, char conversion) {
  const struct du_program *program = linkage->program;
  if (program->skipped.count || external_named(program, UNSPELT_FORMAT) != DU_NONE)
    return true;
  for (du_id id = 0; id < program->functions.count; id++)
    if (is_open_to_formats(linkage, &program->functions.items[id]) ||
        has_loose_literal(linkage, &program->functions.items[id], conversion))
      return true;
  return false;
}

struct conversions possible_conversions(const struct linkage *linkage) {
  return (struct conversions){may_convert(linkage, 'n'), may_convert(linkage, 'p')};
}
