/* The state that turns one SIL function into a body, shared by the files of this stage. */
#ifndef DU_VALUES_TRANSLATOR_H
#define DU_VALUES_TRANSLATOR_H

#include "flow/ssa.h"
#include "values/body.h"

/* A call like scanf, whose result tells how many of its stores have happened. */
struct scan {
  du_id result, instr;
  id_vector stores; /* in the order that the result counts them */
};

struct translator {
  struct arena *scratch;
  const struct linkage *linkage;
  const struct du_function *function;
  const struct cfg *cfg;
  du_id block, instr; /* what is being translated */

  VECTOR(struct op) ops;
  id_vector arguments;
  du_id *op_of_expr, *op_of_pure;
  du_id *instr_of_expr; /* that it was last translated for */
  bool *in_memory;      /* by variable */
  bool exposes;         /* it mentions a variable or a field that is an output */
  VECTOR(struct ssa_access) register_accesses;
  id_vector register_ops; /* beside `register_accesses` */
  VECTOR(struct scan) scans;
  du_id *last_scan; /* by block */
};

static const struct du_type plain_type = {DU_UNSIGNED, 0};
static const struct du_type pointer_type = {DU_POINTER, 0};

static inline struct op *op_at(const struct translator *translator, du_id op) {
  return &translator->ops.items[op];
}

static inline du_id emit(struct translator *translator, enum op_kind kind, struct du_type type,
                         du_id a, du_id b) {
  PUSH(translator->scratch, translator->ops,
       (struct op){(uint8_t)kind, DU_MIX, 0, type, a, b, DU_NONE, translator->instr, 0});
  return translator->ops.count - 1;
}

/* The same pointer, for one that the source has no expression for, so that no finding spells it. */
static inline du_id emit_unnamed(struct translator *translator, du_id pointer) {
  return emit(translator, OP_EITHER, pointer_type, pointer, pointer);
}

/* Some function of both, either of which may be missing. */
static inline du_id emit_mix(struct translator *translator, du_id a, du_id b) {
  return emit(translator, OP_COMPUTE, plain_type, a, b);
}

/* Does nothing unless the value may hold a pointer. */
static inline void emit_escape(struct translator *translator, du_id value) {
  if (value == DU_NONE)
    return;
  const struct op *op = op_at(translator, value);
  if (may_hold_pointer(op->type) && op->kind != OP_CONSTANT && op->kind != OP_LITERAL)
    emit(translator, OP_ESCAPE, plain_type, value, DU_NONE);
}

static inline du_id emit_call(struct translator *translator, struct du_type type, du_id callee,
                              const du_id *arguments, uint32_t count) {
  du_id call = emit(translator, OP_CALL, type, callee, DU_NONE);
  op_at(translator, call)->id = translator->arguments.count;
  op_at(translator, call)->number = count;
  for (uint32_t i = 0; i < count; i++)
    PUSH(translator->scratch, translator->arguments, arguments[i]);
  return call;
}

/* Emits what a library function does, and gives its result. DU_NONE if the callee has no model or
 * attribute that fits the call. */
du_id expand_library_call(struct translator *translator, const struct du_instr *call,
                          const du_id *arguments);
/* The same for a call that only logs its arguments. */
du_id expand_log_call(struct translator *translator, const struct du_instr *call,
                      const du_id *arguments);
/* Emits what getopt_long does with its table, which is argument number `position` of the call. */
void expand_long_options(struct translator *translator, du_id address, uint32_t position);
/* Emits a store to a stream that is a log. False if it is no such store. */
bool store_to_log(struct translator *translator, du_id address, du_id value);
/* At a prune, confirms the stores of a scan that the condition shows to have happened. */
void confirm_scan(struct translator *translator, du_id condition, bool taken);

#endif
