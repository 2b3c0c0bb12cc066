#include "sil/verify.h"

#include <stdlib.h>

struct verifier {
  const struct du_program *program;
  const struct du_function *function;
  uint8_t *depth;    /* by expression */
  uint8_t *assigned; /* by pure variable */
};

static bool range_is_valid(const struct du_program *program, struct du_range range) {
  return range.line == 0 || range.file < program->files.count;
}

static bool none_or_below(du_id id, uint32_t count) { return id == DU_NONE || id < count; }

static bool slice_fits(uint32_t first, uint32_t count, uint32_t size) {
  return first <= size && count <= size - first;
}

bool record_is_valid(const struct du_program *program, const struct du_record *record) {
  for (uint32_t i = 0; i < record->field_count; i++)
    if (!range_is_valid(program, record->fields[i].range) ||
        !none_or_below(record->fields[i].record, program->records.count))
      return false;
  return range_is_valid(program, record->range);
}

bool symbol_is_valid(const struct du_program *program, const struct du_symbol *symbol) {
  return range_is_valid(program, symbol->range) &&
         none_or_below(symbol->record, program->records.count) &&
         none_or_below(symbol->owner, program->symbols.count);
}

static const char *check_variables(const struct verifier *verifier) {
  const struct du_function *function = verifier->function;
  uint32_t parameters = parameter_count(function);
  for (uint32_t i = 0; i < function->variable_count; i++) {
    const struct du_variable *variable = &function->variables[i];
    if ((is_parameter(variable) && i >= parameters) ||
        (variable->kind == DU_RESULT_SLOT && i != 0) ||
        (variable->kind == DU_VARARGS && i + 1 != parameters))
      return "the parameters are out of order";
    if (!range_is_valid(verifier->program, variable->range) ||
        !none_or_below(variable->record, verifier->program->records.count))
      return "a variable refers to nothing";
  }
  return NULL;
}

static bool names_something(const struct verifier *verifier, const struct du_expr *expr) {
  switch (expr->kind) {
  case DU_PURE:
    return expr->id < verifier->function->pure_count && verifier->assigned[expr->id];
  case DU_VARIABLE:
    return expr->id < verifier->function->variable_count;
  case DU_SYMBOL:
    return expr->id < verifier->program->symbols.count;
  case DU_FIELD:
    return expr->id < verifier->program->fields.count;
  default:
    return is_expr_kind(expr->kind);
  }
}

/* No type has more bits than 64 bits can count. */
static bool is_element_size(int64_t bytes) {
  const int64_t largest = UINT64_MAX / 8;
  return bytes >= -largest && bytes <= largest;
}

static const char *check_exprs(const struct verifier *verifier) {
  for (du_id id = 0; id < verifier->function->expr_count; id++) {
    const struct du_expr *expr = &verifier->function->exprs[id];
    if (!names_something(verifier, expr))
      return "an expression names something that is never declared or assigned";
    if (expr->kind == DU_INDEX && !is_element_size(expr->value))
      return "an element is too large";
    const du_id operands[] = {expr->left, expr->right};
    for (uint32_t i = 0; i < LENGTH(operands) && i < operand_count(expr->kind); i++) {
      if (operands[i] >= id)
        return "an expression comes before its operand";
      if (verifier->depth[operands[i]] >= verifier->depth[id])
        verifier->depth[id] = verifier->depth[operands[i]] + 1;
    }
    if (verifier->depth[id] > DU_MAX_EXPR_DEPTH)
      return "an expression is too deep";
  }
  return NULL;
}

static bool has_its_operands(const struct du_function *function, const struct du_instr *instr) {
  bool operand = instr->operand < function->expr_count;
  bool value = instr->value < function->expr_count;
  bool result = instr->result != DU_NONE;
  if (instr->kind != DU_CALL && instr->argument_count)
    return false;
  if (instr->kind != DU_STORE && instr->value != DU_NONE)
    return false;
  switch (instr->kind) {
  case DU_LOAD:
    return operand && result;
  case DU_STORE:
    return operand && value && !result;
  case DU_CALL:
    return (operand || instr->operand == DU_NONE) &&
           slice_fits(instr->first_argument, instr->argument_count, function->argument_count);
  case DU_PRUNE:
    return operand && !result;
  case DU_LANDING:
    return instr->operand == DU_NONE && !result;
  case DU_ENTER:
    return operand && !result && function->exprs[instr->operand].kind == DU_VARIABLE;
  }
  return false;
}

static const char *check_instrs(const struct verifier *verifier) {
  const struct du_function *function = verifier->function;
  for (uint32_t i = 0; i < function->instr_count; i++) {
    const struct du_instr *instr = &function->instrs[i];
    if (!has_its_operands(function, instr))
      return "an instruction has the wrong operands";
    if (!instr->range.line || !range_is_valid(verifier->program, instr->range))
      return "an instruction has no source range";
    if (instr->result == DU_NONE)
      continue;
    if (instr->result >= function->pure_count || verifier->assigned[instr->result]++)
      return "a pure variable is assigned twice, or is out of range";
  }
  for (uint32_t i = 0; i < function->argument_count; i++)
    if (function->arguments[i].value >= function->expr_count ||
        !range_is_valid(verifier->program, function->arguments[i].range))
      return "an argument refers to nothing";
  return NULL;
}

static const char *check_blocks(const struct verifier *verifier) {
  const struct du_function *function = verifier->function;
  if (function->block_count <= DU_EXIT_BLOCK || function->blocks[DU_EXIT_BLOCK].successor_count)
    return "there is no exit block";
  uint32_t next_instr = 0;
  for (du_id id = 0; id < function->block_count; id++) {
    const struct du_block *block = &function->blocks[id];
    if (block->first_instr != next_instr || !range_is_valid(verifier->program, block->opening) ||
        !slice_fits(block->first_instr, block->instr_count, function->instr_count) ||
        !slice_fits(block->first_successor, block->successor_count, function->successor_count))
      return "a block is out of range";
    next_instr += block->instr_count;
    for (uint32_t i = 1; i < block->instr_count; i++)
      if (function->instrs[block->first_instr + i].kind == DU_PRUNE ||
          function->instrs[block->first_instr + i].kind == DU_LANDING)
        return "a landing or a prune is not first in its block";
  }
  for (uint32_t i = 0; i < function->successor_count; i++)
    if (function->successors[i] == DU_ENTRY_BLOCK ||
        function->successors[i] >= function->block_count)
      return "an edge leads to the entry, or to no block";
  return next_instr == function->instr_count ? NULL : "an instruction is in no block";
}

const char *verify_function(struct du_program *program, const struct du_function *function) {
  if (function->symbol >= program->symbols.count || !function->range.line ||
      !range_is_valid(program, function->range))
    return "a function has no symbol or no source range";
  uint8_t *marks = calloc((size_t)function->expr_count + function->pure_count + 1, 1);
  if (!marks)
    return "out of memory";
  const struct verifier verifier = {program, function, marks, marks + function->expr_count};
  /* The instructions say which pure variables the expressions may name. */
  const char *(*const checks[])(const struct verifier *) = {check_variables, check_blocks,
                                                            check_instrs, check_exprs};
  const char *fault = NULL;
  for (size_t i = 0; i < LENGTH(checks) && !fault; i++)
    fault = checks[i](&verifier);
  free(marks);
  return fault ? arena_format(&program->arena, "in function '%s': %s",
                              symbol_at(program, function->symbol)->name, fault)
               : NULL;
}
