#include "numeric/numbers.h"

enum { MAX_MENTIONS = 32, MAX_COUNTING_STEP = 1 << 16 };

void numbers_init(struct numbers *numbers, struct arena *arena, struct arena *scratch,
                  const struct cfg *cfg, struct budget *budget) {
  *numbers = (struct numbers){arena, scratch, budget, loops_of(arena, cfg),
                              .conditions = NEW(arena, struct condition, cfg->block_count)};
}

static du_id append(struct numbers *numbers, struct value value) {
  value.tag = DU_NONE;
  PUSH(numbers->arena, numbers->values, value);
  return numbers->values.count - 1;
}

static du_id intern(struct numbers *numbers, struct value value) {
  const uint64_t key[] = {value.operation, value.type.kind, value.type.bits,
                          pair_key(value.a, value.b), (uint64_t)value.number};
  du_id *slot = map_slot(numbers->arena, &numbers->interned, hash_bytes(key, sizeof key));
  if (*slot != DU_NONE) {
    const struct value *known = value_at(numbers, *slot);
    if (known->operation == value.operation && known->a == value.a && known->b == value.b &&
        known->number == value.number && known->type.kind == value.type.kind &&
        known->type.bits == value.type.bits)
      return *slot;
  }
  return *slot = append(numbers, value);
}

du_id add_constant(struct numbers *numbers, struct du_type type, wide number) {
  return intern(numbers,
                (struct value){VALUE_CONSTANT, DU_INTEGER, type, DU_NONE, DU_NONE, DU_ENTRY_BLOCK,
                               .number = interval_convert(interval_of(number), type).low});
}

du_id add_leaf(struct numbers *numbers, enum value_kind kind, struct du_type type, du_id block) {
  return append(numbers, (struct value){kind, DU_OPAQUE, type, 0, 0, block, .number = 0});
}

/* Its operands dominate it, so the later of their blocks is where it can first be known. */
static du_id derive(struct numbers *numbers, struct value value) {
  value.block = value_at(numbers, value.a)->block;
  if (value.b != DU_NONE &&
      numbers->loops.rank[value_at(numbers, value.b)->block] > numbers->loops.rank[value.block])
    value.block = value_at(numbers, value.b)->block;
  return intern(numbers, value);
}

du_id add_operation(struct numbers *numbers, enum du_expr_kind operation, struct du_type type,
                    du_id a, du_id b) {
  const struct value *operand = value_at(numbers, a);
  if (operation == DU_CAST && operand->type.kind == type.kind && operand->type.bits == type.bits)
    return a;
  if (operation == DU_CAST && operand->kind == VALUE_CONSTANT)
    return add_constant(numbers, type, operand->number);
  return derive(numbers, (struct value){VALUE_OPERATION, operation, type, a, b, .number = 0});
}

du_id add_conversion(struct numbers *numbers, du_id value, struct du_type type) {
  if (value == DU_NONE || !is_number_type(type))
    return DU_NONE;
  const struct du_type from = value_at(numbers, value)->type;
  if (from.kind == DU_POINTER || type.kind == DU_POINTER)
    return from.kind == type.kind ? value : DU_NONE;
  return is_integer_type(from) ? add_operation(numbers, DU_CAST, type, value, DU_NONE) : DU_NONE;
}

du_id add_index(struct numbers *numbers, du_id address, du_id index, wide scale) {
  const struct value *count = value_at(numbers, index);
  if (count->kind == VALUE_CONSTANT && count->number == 0)
    return address;
  return derive(
      numbers,
      (struct value){VALUE_OPERATION, DU_INDEX, {DU_POINTER, 0}, address, index, .number = scale});
}

static bool is_zero(const struct value *value) {
  return value->kind == VALUE_CONSTANT && value->number == 0;
}

/* The comparison that a value is, in any type; or null. */
static const struct value *as_comparison(const struct numbers *numbers, du_id id) {
  while (value_at(numbers, id)->operation == DU_CAST)
    id = value_at(numbers, id)->a;
  const struct value *value = value_at(numbers, id);
  return value->kind == VALUE_OPERATION && is_comparison(value->operation) ? value : NULL;
}

void add_condition(struct numbers *numbers, du_id block, du_id value, bool holds, du_id tag) {
  struct condition condition = {
      DU_NOT_EQUAL, value, add_constant(numbers, value_at(numbers, value)->type, 0), .tag = tag};
  while (is_equality(condition.relation) && is_zero(value_at(numbers, condition.right)) &&
         as_comparison(numbers, condition.left)) {
    const struct value *inner = as_comparison(numbers, condition.left);
    holds = holds == (condition.relation == DU_NOT_EQUAL);
    condition = (struct condition){inner->operation, inner->a, inner->b, .tag = tag};
  }
  if (!holds && is_equality(condition.relation))
    condition.relation = condition.relation == DU_EQUAL ? DU_NOT_EQUAL : DU_EQUAL;
  else if (!holds)
    condition = (struct condition){condition.relation == DU_LESS ? DU_LESS_EQUAL : DU_LESS,
                                   condition.right, condition.left, .tag = tag};
  numbers->conditions[block] = condition;
}

struct interval limits_of(const struct value *value) {
  if (value->is_bounded)
    return (struct interval){value->least, value->most};
  return value->is_count
             ? interval_meet(interval_of_type(value->type), (struct interval){0, (wide)1 << 62})
             : interval_of_type(value->type);
}

du_id without_offset(const struct numbers *numbers, du_id id, wide *offset) {
  for (int hop = 0; hop < MAX_MENTIONS; hop++) {
    const struct value *value = value_at(numbers, id);
    if (value->operation != DU_ADD && value->operation != DU_SUBTRACT &&
        value->operation != DU_INDEX)
      break;
    const struct value *right = value_at(numbers, value->b);
    if (right->kind != VALUE_CONSTANT || wide_abs(right->number) > INT32_MAX)
      break;
    *offset += right->number * (value->operation == DU_INDEX ? value->number
                                : value->operation == DU_ADD ? 1
                                                             : -1);
    id = value->a;
  }
  return id;
}

struct induction induction_of(const struct numbers *numbers, du_id id) {
  const struct value *phi = value_at(numbers, id);
  struct induction found = {NULL, 0};
  bool steady = true;
  for (uint32_t i = 0; phi->kind == VALUE_PHI && i < phi->b; i++) {
    const struct phi_input *input = &numbers->inputs.items[phi->a + i];
    wide step = 0;
    if (goes_back(&numbers->loops, input->source, phi->block)) {
      steady &= without_offset(numbers, input->value, &step) == id && step &&
                (!found.step || step == found.step);
      found.step = step;
    } else if (found.start && found.start->value != input->value) {
      return (struct induction){NULL, 0};
    } else {
      found.start = input;
    }
  }
  found.step = steady ? found.step : 0;
  return found;
}

/* Whether it counts up from a small constant, and so would take for ever to get far. */
static bool counts_up(const struct numbers *numbers, du_id phi) {
  const struct induction induction = induction_of(numbers, phi);
  const struct value *start = induction.start ? value_at(numbers, induction.start->value) : NULL;
  return start && start->kind == VALUE_CONSTANT && start->number >= 0 &&
         start->number <= INT16_MAX && induction.step > 0 && induction.step <= MAX_COUNTING_STEP;
}

static du_id counter_in(const struct numbers *numbers, du_id value, du_id head,
                        bool through_casts) {
  while (through_casts && value_at(numbers, value)->operation == DU_CAST)
    value = value_at(numbers, value)->a;
  du_id phi = without_offset(numbers, value, &(wide){0});
  return value_at(numbers, phi)->block == head && induction_of(numbers, phi).step ? phi : DU_NONE;
}

static bool never_wraps(const struct value *value) {
  return value->type.kind == DU_POINTER || value->is_count ||
         (value->type.kind == DU_SIGNED && value->type.bits >= 32);
}

/* A loop that only one test can end would not end, or not before it has left every array, if its
 * counter stepped over the bound, or if that or its start had wrapped below zero. */
static void sharpen_test(struct numbers *numbers, du_id head, struct condition *test) {
  const bool *inside = loop_blocks(&numbers->loops, head);
  if (test->relation == DU_NOT_EQUAL && !inside[value_at(numbers, test->left)->block])
    *test = (struct condition){DU_NOT_EQUAL, test->right, test->left, .tag = test->tag};
  du_id up = counter_in(numbers, test->left, head, test->relation != DU_NOT_EQUAL);
  du_id down = test->relation == DU_NOT_EQUAL ? up : counter_in(numbers, test->right, head, false);
  const struct value *floor =
      value_at(numbers, test->relation == DU_NOT_EQUAL ? test->right : test->left);
  if (down != DU_NONE && induction_of(numbers, down).step < 0 && test->relation != DU_EQUAL &&
      floor->kind == VALUE_CONSTANT && wide_abs(floor->number) <= INT16_MAX)
    value_at(numbers, down)->starts_low = true;
  if (up == DU_NONE || inside[value_at(numbers, test->right)->block] || test->relation == DU_EQUAL)
    return;
  wide step = induction_of(numbers, up).step;
  if (test->relation == DU_NOT_EQUAL && never_wraps(value_at(numbers, up)))
    *test =
        (struct condition){DU_LESS_EQUAL, step > 0 ? test->left : test->right,
                           step > 0 ? test->right : test->left, wide_abs(step), .tag = test->tag};
  test->right_is_low = test->relation != DU_NOT_EQUAL && counts_up(numbers, up);
}

static void note_phis(const struct numbers *numbers, du_id id, du_id block, int *fuel,
                      pair_vector *tests) {
  const struct value *value = value_at(numbers, id);
  if (value->kind == VALUE_PHI)
    PUSH(numbers->arena, *tests, (struct pair){id, block});
  if (value->kind != VALUE_OPERATION || --*fuel < 0)
    return;
  note_phis(numbers, value->a, block, fuel, tests);
  if (value->b != DU_NONE)
    note_phis(numbers, value->b, block, fuel, tests);
}

void numbers_finish(struct numbers *numbers) {
  const struct cfg *cfg = numbers->loops.cfg;
  for (du_id id = 0; id < numbers->values.count; id++)
    value_at(numbers, id)->is_count |=
        value_at(numbers, id)->type.bits == 64 && counts_up(numbers, id);
  pair_vector tests = {0};
  FOR_EACH_ID(block, cfg->order) {
    du_id staying =
        is_loop_head(&numbers->loops, block) && spend(numbers->budget, cfg->block_count / 8)
            ? loop_test(&numbers->loops, block)
            : DU_NONE;
    if (staying != DU_NONE && numbers->conditions[staying].relation)
      sharpen_test(numbers, block, &numbers->conditions[staying]);
    int fuel = MAX_MENTIONS;
    if (numbers->conditions[block].relation) {
      note_phis(numbers, numbers->conditions[block].left, block, &fuel, &tests);
      note_phis(numbers, numbers->conditions[block].right, block, &fuel, &tests);
    }
  }
  numbers->tests = relation_of(numbers->arena, numbers->values.count, &tests);
}

static bool is_tested_in(const struct numbers *numbers, du_id phi, const bool *inside) {
  FOR_EACH_RELATED(&numbers->tests, phi, block)
    if (inside[block])
      return true;
  return false;
}

du_id loop_counter_of(struct numbers *numbers, du_id phi) {
  du_id head = value_at(numbers, phi)->block;
  const bool *inside = induction_of(numbers, phi).step ? loop_blocks(&numbers->loops, head) : NULL;
  if (!inside || is_tested_in(numbers, phi, inside))
    return DU_NONE;
  for (du_id id = 0; id < numbers->tests.size && spend(numbers->budget, id % 16 == 0); id++)
    if (value_at(numbers, id)->block == head && induction_of(numbers, id).step &&
        is_tested_in(numbers, id, inside))
      return id;
  return DU_NONE;
}

du_id root_of_address(const struct numbers *numbers, du_id id) {
  for (int hop = 0; id != DU_NONE && hop < MAX_MENTIONS; hop++) {
    const struct induction induction = induction_of(numbers, id);
    const struct phi_input *start = induction.step ? induction.start : NULL;
    if (!start && value_at(numbers, id)->operation != DU_INDEX)
      break;
    id = start ? start->value : value_at(numbers, id)->a;
  }
  return id;
}
