/* Solves one function: sweeps its operations until no pointer gains a target. */
#include "flow/loops.h"
#include "objects/dispatch.h"
#include "objects/points_to.h"

static const struct targets *move_targets(struct memory *memory, const struct op *op,
                                          const struct targets *moved) {
  const struct targets *base = targets_of(memory, op->a);
  const struct op *index = op->b == DU_NONE ? NULL : &memory->body->ops[op->b];
  for (uint32_t i = 0; i < target_count(base); i++) {
    struct pointer pointer = base->items[i];
    int64_t bits = 0;
    if (pointer.object <= LITERALS) {
      /* Their parts are not told apart. */
    } else if (op->kind == OP_FIELD) {
      const struct du_field *field = field_at(memory->linkage->program, op->id);
      pointer.at = position_plus(pointer.at, (int64_t)field->offset);
      if (field->flags & DU_ARRAY)
        pointer.at = position_in_array(pointer.at, field->flags & DU_OPEN_ENDED ? 0 : field->bits);
    } else if (__builtin_mul_overflow(op->number, 8, &bits)) {
      pointer.at = position_indexed(pointer.at, -8);
    } else if (index && is_integer_constant(index)) {
      int64_t offset = 0;
      pointer.at = __builtin_mul_overflow(bits, index->number, &offset)
                       ? position_indexed(pointer.at, -8)
                       : position_plus(pointer.at, offset);
    } else {
      pointer.at = position_indexed(pointer.at, bits);
    }
    moved = targets_add(memory, moved, &pointer);
  }
  return moved;
}

static const struct targets *allocate(struct solving *solving, du_id op,
                                      const struct targets *known) {
  struct memory *memory = solving->memory;
  if (known)
    return known;
  pair_vector *sites = &solving->points_to->sites;
  du_id object = object_for(memory, OBJECT_HEAP, op, sites->count);
  PUSH(memory->arena, *sites, (struct pair){solving->function, op});
  object_at(memory, object)->many = solving->in_loop;
  return targets_add_object(memory, NULL, object);
}

static const struct targets *load(struct memory *memory, const struct op *op,
                                  const struct targets *known) {
  const struct op *address = &memory->body->ops[op->a];
  bool pointers = may_hold_pointer(op->type);
  const struct transfer transfer = {region_of_size(op->type.bits),
                                    READS | (pointers ? 0 : READS_RAW), pointers,
                                    address->kind == OP_FIELD ? address->id : DU_NONE, false};
  if (!(op->flags & OP_TYPE_TAG))
    return memory_load(memory, targets_of(memory, op->a), &transfer, known);
  /* With the tables in hand, a slot costs the summary no symbolic object. */
  const struct targets *tags = memory_load(memory, targets_of(memory, op->a), &transfer, NULL);
  return targets_join(memory, known, resolve_targets(memory, tags));
}

static void store(struct memory *memory, const struct op *op) {
  const struct targets *stored = targets_of(memory, op->b);
  bool raw = stored == memory->world;
  const struct transfer transfer = {region_of_size(op->type.bits), WRITES | (raw ? WRITES_RAW : 0),
                                    false, DU_NONE, false};
  memory_store(memory, targets_of(memory, op->a), &transfer, raw ? NULL : stored);
}

static const struct targets *join_operands(struct memory *memory, const struct op *op,
                                           const struct targets *known) {
  if (op->kind == OP_PHI) {
    FOR_EACH_RELATED(&memory->body->phi_operands, op->id, operand)
      known = targets_join(memory, known, targets_of(memory, operand));
    return known;
  }
  if (op->kind != OP_ASSIGN || op->flags & OP_WEAK)
    known = targets_join(memory, known, targets_of(memory, op->a));
  if (op->kind == OP_ASSIGN || op->kind == OP_EITHER)
    known = targets_join(memory, known, targets_of(memory, op->b));
  return known;
}

static const struct targets *address_of(struct memory *memory, const struct op *op) {
  du_id object = LITERALS;
  if (op->kind == OP_SYMBOL)
    object = object_of_symbol(memory, op->id);
  else if (op->kind != OP_LITERAL)
    object =
        object_for(memory, op->kind == OP_LOCAL ? OBJECT_LOCAL : OBJECT_PARAMETER, op->id, op->id);
  return targets_add_object(memory, NULL, object);
}

const struct targets *apply_op(struct solving *solving, du_id id) {
  struct memory *memory = solving->memory;
  const struct op *op = &memory->body->ops[id];
  const struct targets *known = memory->targets[id];
  switch ((enum op_kind)op->kind) {
  case OP_LITERAL:
  case OP_LOCAL:
  case OP_SYMBOL:
  case OP_PARAMETER:
    return known || !may_hold_pointer(op->type) ? known : address_of(memory, op);
  case OP_FIELD:
  case OP_INDEX:
    return move_targets(memory, op, known);
  case OP_COPY:
  case OP_EITHER:
  case OP_PHI:
  case OP_READ:
  case OP_ASSIGN:
    return may_hold_pointer(op->type) ? join_operands(memory, op, known) : NULL;
  case OP_ALLOCATE:
    return allocate(solving, id, known);
  case OP_LOAD:
    return load(memory, op, known);
  case OP_CALL:
    return apply_call(solving, id, known);
  case OP_STORE:
    store(memory, op);
    return NULL;
  case OP_ESCAPE:
    escape(memory, targets_of(memory, op->a));
    return NULL;
  case OP_UNSEEN:
    raise_flag(memory, &memory->reads_world);
    if (solving->returns)
      raise_flag(memory, &memory->runs_unseen);
    return NULL;
  default:
    return NULL;
  }
}

static void update(struct solving *solving, du_id id) {
  struct memory *memory = solving->memory;
  const struct targets *found = apply_op(solving, id);
  if (found == memory->targets[id])
    return;
  memory->targets[id] = found;
  memory->epoch++;
  if (id == memory->body->result)
    memory->summary_changed = true;
}

/* Phis stand last, but are brought up to date when something first needs them. */
static void update_phis(struct solving *solving, du_id first, uint32_t *seen, uint32_t sweep,
                        id_vector *stack, struct arena *scratch) {
  const struct body *body = solving->memory->body;
  if (first == DU_NONE || body->ops[first].kind != OP_PHI ||
      !may_hold_pointer(body->ops[first].type) || seen[body->ops[first].id] >= 2 * sweep - 1)
    return;
  PUSH(scratch, *stack, first);
  while (stack->count) {
    du_id phi = body->ops[LAST(*stack)].id;
    if (seen[phi] >= 2 * sweep - 1) {
      seen[phi] = 2 * sweep;
      update(solving, POP(*stack));
      continue;
    }
    seen[phi] = 2 * sweep - 1;
    struct id_list operands = related(&body->phi_operands, phi);
    for (uint32_t i = 0; i < operands.count; i++) {
      const struct op *operand = &body->ops[operands.items[i]];
      if (operand->kind == OP_PHI && seen[operand->id] < 2 * sweep - 1)
        PUSH(scratch, *stack, operands.items[i]);
    }
  }
}

bool solve_function(struct points_to *points_to, struct arena *scratch, du_id function) {
  struct memory *memory = &points_to->memories[function];
  const struct body *body = memory->body;
  struct solving solving = {points_to, function, memory, budget_for(body->function), false, true};
  const du_id *cycle = loops_of(scratch, &body->cfg).cycle;
  uint32_t *seen = NEW(scratch, uint32_t, body->phi_operands.size);
  id_vector stack = {0};
  for (uint32_t sweep = 1; spend(&solving.budget, body->op_count); sweep++) {
    uint32_t epoch = memory->epoch;
    FOR_EACH_ID(block, body->cfg.order) {
      solving.in_loop = cycle[block] != DU_NONE;
      solving.returns = block == DU_EXIT_BLOCK || related(&body->cfg.successors, block).count ||
                        memory->linkage->has_landings;
      for (du_id op = body->blocks[block].first; op < body->blocks[block].end; op++) {
        update_phis(&solving, body->ops[op].a, seen, sweep, &stack, scratch);
        update(&solving, op);
      }
    }
    export_targets(memory, targets_of(memory, body->result));
    if (epoch == memory->epoch)
      return true;
  }
  return false;
}
