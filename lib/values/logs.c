/* What goes to a log is no output. Whether something is logged still is, so a switch that turns
 * logging on has its effect. */
#include "values/translator.h"

#include <string.h>

static bool is_log_symbol(const struct translator *translator, du_id id) {
  const struct op *op = op_at(translator, id);
  return op->kind == OP_SYMBOL && translator->linkage->symbols[op->id].logs;
}

static du_id emit_logged(struct translator *translator, struct du_type type, du_id value) {
  emit(translator, OP_EFFECT, plain_type, DU_NONE, DU_NONE);
  du_id logged = emit(translator, OP_COMPUTE, type, value, DU_NONE);
  op_at(translator, logged)->flags = OP_LOGGED;
  return logged;
}

/* As `fprintf(stderr, ...)` does, and `freopen(path, "w", stderr)` does not. */
static bool prints_to_log(const struct translator *translator, const struct du_instr *call,
                          du_id callee, const du_id *arguments) {
  const char *name = symbol_at(translator->linkage->program, callee)->name;
  for (uint32_t i = 0; translator->linkage->symbols[callee].model && i < call->argument_count; i++)
    if (op_at(translator, arguments[i])->kind == OP_LOAD &&
        is_log_symbol(translator, op_at(translator, arguments[i])->a))
      return strstr(name, "printf") || strstr(name, "put") || strstr(name, "write");
  return false;
}

du_id expand_log_call(struct translator *translator, const struct du_instr *call,
                      const du_id *arguments) {
  const struct du_expr *callee =
      call->operand == DU_NONE ? NULL : &translator->function->exprs[call->operand];
  if (!translator->linkage->has_logs || !callee || callee->kind != DU_SYMBOL ||
      !(translator->linkage->symbols[callee->id].logs ||
        prints_to_log(translator, call, callee->id, arguments)))
    return DU_NONE;
  du_id message = DU_NONE;
  for (uint32_t i = 0; i < call->argument_count; i++) {
    const struct op argument = *op_at(translator, arguments[i]);
    du_id value = arguments[i];
    if (argument.type.kind == DU_POINTER && argument.kind != OP_CONSTANT &&
        argument.kind != OP_LITERAL) {
      value = emit(translator, OP_LOAD, (struct du_type){DU_BYTES, 0}, value, DU_NONE);
      op_at(translator, value)->flags = OP_MODELLED;
      op_at(translator, value)->id = i;
    }
    message = emit_mix(translator, message, value);
  }
  return emit_logged(translator, call->type, message);
}

bool store_to_log(struct translator *translator, du_id address, du_id value) {
  if (!translator->linkage->has_logs || op_at(translator, address)->kind != OP_FIELD)
    return false;
  while (op_at(translator, address)->kind == OP_FIELD ||
         op_at(translator, address)->kind == OP_INDEX)
    address = op_at(translator, address)->a;
  if (!is_log_symbol(translator, address) && !(op_at(translator, address)->flags & OP_LOGGED))
    return false;
  emit_logged(translator, plain_type, value);
  return true;
}
