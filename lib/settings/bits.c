#include "settings/bits.h"

enum { MAX_DEPTH = 6, MAX_CALLERS = 1000 };

static uint64_t possible_bits(const struct usage *usage, du_id function, du_id id, uint32_t depth);

/* The callers' own parameters are not followed, so that each call is looked at once. */
static uint64_t passed_bits(const struct usage *usage, du_id function, du_id parameter) {
  const struct shared *shared = usage->shared;
  struct id_list callers = related(&shared->callers, function);
  if (shared->callbacks[function] != DU_NONE || !callers.count || callers.count > MAX_CALLERS ||
      runs_for_others(shared, body_at(usage->graph, function)->function))
    return UINT64_MAX;
  uint64_t bits = 0;
  for (uint32_t i = 0; i < callers.count; i++) {
    const struct op_site site = shared->sites[callers.items[i]];
    const struct body *caller = body_at(usage->graph, site.function);
    const struct op *call = &caller->ops[site.op];
    bits |= parameter < call->number
                ? possible_bits(usage, site.function, caller->arguments[call->id + parameter], 0)
                : UINT64_MAX;
  }
  return bits;
}

/* Those that may be set in a mask, which may be the argument of a function such as `has(mask)`. */
static uint64_t possible_bits(const struct usage *usage, du_id function, du_id id, uint32_t depth) {
  const struct op *ops = body_at(usage->graph, function)->ops;
  const struct op *op = &ops[id];
  if (is_integer_constant(op))
    return (uint64_t)op->number;

  if (depth && op->kind == OP_ASSIGN && op->flags & OP_SETS_UP && ops[op->b].kind == OP_PARAMETER)
    return passed_bits(usage, function, ops[op->b].id);
  bool is_cast = op->kind == OP_COMPUTE && op->operation == DU_CAST;
  if (!depth || op->a == DU_NONE || (op->kind != OP_READ && !is_cast))
    return UINT64_MAX;
  uint64_t bits = possible_bits(usage, function, op->a, depth - 1);
  const struct du_type from = ops[op->a].type;
  /* A sign may spread. */
  return from.bits > 1 && from.bits <= 64 && !(bits >> (from.bits - 1)) ? bits : UINT64_MAX;
}

uint64_t bits_after(const struct usage *usage, du_id function, const struct op *op, du_id from,
                    uint64_t bits) {
  const struct body *body = body_at(usage->graph, function);
  if (op->kind == OP_READ || op->kind == OP_PHI || op->kind == OP_PARAMETER ||
      (op->kind == OP_COPY && op->b != from) || op->kind == OP_ASSIGN ||
      (op->kind == OP_STORE && op->a != from))
    return bits;
  if (op->kind != OP_COMPUTE || bits == UINT64_MAX ||
      (op->type.kind != DU_SIGNED && op->type.kind != DU_UNSIGNED) || !op->type.bits ||
      op->type.bits > 64)
    return UINT64_MAX;
  struct du_type source = body->ops[from].type;
  if (source.kind != DU_UNSIGNED &&
      (source.kind != DU_SIGNED || !source.bits || source.bits > 64 || bits >> (source.bits - 1)))
    return UINT64_MAX;
  uint64_t all = UINT64_MAX >> (64 - op->type.bits);
  du_id other_id = op->a == from ? op->b : op->a;
  const struct op *other = other_id == DU_NONE ? NULL : &body->ops[other_id];
  bool is_known = other && is_integer_constant(other);
  bool shifts = is_known && op->a == from && other->number >= 0 && other->number < 64;
  switch (op->operation) {
  case DU_CAST:
  case DU_COMPLEMENT:
  case DU_OR:
  case DU_XOR:
    return bits & all;
  case DU_AND:
    return other ? bits & possible_bits(usage, function, other_id, MAX_DEPTH) : bits;
  case DU_SHIFT_LEFT:
    return shifts ? bits << other->number & all : UINT64_MAX;
  case DU_SHIFT_RIGHT:
    return shifts ? bits >> other->number : UINT64_MAX;
  default:
    return UINT64_MAX;
  }
}
