/* A read may fail and leave its target as it was, so it overwrites nothing. But where the code has
 * tested the count that scanf returns, the first so many targets are certainly new. */
#include "values/translator.h"

static bool is_integer(const struct op *op) {
  return is_integer_constant(op) && op->type.kind == DU_SIGNED && op->number < INT32_MAX;
}

/* The least that `count` can be, given the outcome of the condition; 0 if that tells nothing. */
static int64_t least_count(const struct translator *translator, du_id count, du_id condition,
                           bool holds) {
  const struct op *test = op_at(translator, condition);
  if (!compares(test) || (test->a != count && test->b != count))
    return 0;
  bool on_left = test->a == count;
  const struct op *bound = op_at(translator, on_left ? test->b : test->a);
  if (!is_integer(bound))
    return 0;
  if (test->operation == DU_EQUAL || test->operation == DU_NOT_EQUAL)
    return holds == (test->operation == DU_EQUAL) ? bound->number : 0;
  if (on_left == holds)
    return 0;
  bool strictly = (test->operation == DU_LESS) == holds;
  return bound->number + strictly;
}

static bool ends_its_block(const struct translator *translator, du_id block, du_id instr) {
  const struct du_block *from = &translator->function->blocks[block];
  return instr + 1 == from->first_instr + from->instr_count;
}

void confirm_scan(struct translator *translator, du_id condition, bool taken) {
  struct id_list predecessors = related(&translator->cfg->predecessors, translator->block);
  if (predecessors.count != 1 || translator->last_scan[predecessors.items[0]] == DU_NONE)
    return;
  const struct scan *scan = &translator->scans.items[translator->last_scan[predecessors.items[0]]];
  if (!ends_its_block(translator, predecessors.items[0], scan->instr))
    return;
  int64_t least = least_count(translator, scan->result, condition, taken);
  for (uint32_t i = 0; i < scan->stores.count && i < least; i++)
    emit(translator, OP_CONFIRM, plain_type, scan->stores.items[i], DU_NONE);
}
