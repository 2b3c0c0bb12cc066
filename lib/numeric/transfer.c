/* The equations of one pack: phis on the edges, then a block's condition, then what it defines. */
#include "numeric/fixpoint.h"
#include "numeric/pack.h"

/* A pack that takes longer is about nested arithmetic, and seldom bounds anything. */
enum { MAX_MENTIONS = 32, PACK_STEPS = 90000, PACK_STEPS_PER_BLOCK = 50 };

struct context {
  struct numbers *numbers;
  const struct pack *pack;
};

static struct outlook outlook_of(const struct context *context, const void *state) {
  return (struct outlook){context->numbers, context->pack, state, false};
}

/* Keeps the points where the form is at most zero. */
static bool assume(const struct context *context, void *state, struct linear form) {
  const struct outlook outlook = outlook_of(context, state);
  struct interval rest = interval_of(0);
  struct linear members = in_pack(&outlook, &form, &rest);
  members = rest.low > -UNBOUNDED ? linear_plus(members, rest.low) : INVALID_LINEAR;
  spend(context->numbers->budget, (int64_t)context->pack->count * context->pack->count);
  return members.invalid || context->pack->domain->assume(state, &members);
}

static bool assume_within(const struct context *context, void *state, du_id value,
                          struct interval range) {
  const struct linear own = linear_variable(value);
  return assume(context, state, linear_add(linear_constant(range.low), -1, own)) &&
         assume(context, state, linear_add(own, -1, linear_constant(range.high)));
}

static bool assume_zero(const struct context *context, void *state, struct linear form) {
  return assume(context, state, form) && assume(context, state, linear_scale(-1, form));
}

static bool assume_condition(const struct context *context, void *state,
                             const struct condition *condition, unsigned reading) {
  const struct outlook outlook = outlook_of(context, state);
  const struct linear right =
      read_value(&outlook, condition->right, reading | (condition->right_is_low ? READ_LOW : 0));
  const struct linear gap = linear_plus(
      linear_add(read_value(&outlook, condition->left, reading), -1, right), condition->gap);
  if (condition->relation == DU_EQUAL)
    return assume_zero(context, state, gap);
  if (condition->relation != DU_NOT_EQUAL)
    return assume(context, state, linear_plus(gap, condition->relation == DU_LESS));
  const struct interval range = bounds_of(&outlook, &gap);
  if (range.low != 0 && range.high != 0)
    return true;
  return assume(context, state, linear_plus(linear_scale(range.low ? 1 : -1, gap), 1));
}

/* A condition on a converted value, or on its source, may show that the two are equal. */
static bool refresh_cast(const struct context *context, void *state, du_id id) {
  const struct outlook outlook = outlook_of(context, state);
  const struct value *cast = value_at(context->numbers, id);
  const struct interval source = interval_of_type(value_at(context->numbers, cast->a)->type);
  const struct linear own = linear_variable(id);
  const struct interval range = bounds_of(&outlook, &own);
  bool is_same = !read_operation(&outlook, id, READ_MEMBERS).invalid ||
                 (source.high - source.low <= limits_of(cast).high - limits_of(cast).low &&
                  interval_within(range, source));
  return !is_same || assume_zero(context, state,
                                 linear_add(own, -1, read_value(&outlook, cast->a, READ_MEMBERS)));
}

/* Of operands that are not negative, most operations give no more than one of them. */
static bool bound_by_operands(const struct context *context, void *state, du_id id) {
  const struct outlook outlook = outlook_of(context, state);
  const struct value *value = value_at(context->numbers, id);
  const struct linear own = linear_variable(id);
  const struct linear a = read_value(&outlook, value->a, READ_MEMBERS);
  const struct linear b = value->b == DU_NONE ? a : read_value(&outlook, value->b, READ_MEMBERS);
  if (bounds_of(&outlook, &a).low < 0 || bounds_of(&outlook, &b).low < 0)
    return true;
  bool within_b = value->operation == DU_REMAINDER || value->operation == DU_AND;
  bool within_a = within_b || value->operation == DU_DIVIDE || value->operation == DU_SHIFT_RIGHT ||
                  value->operation == DU_CAST;
  /* It is placed as early as it can be known, where a divisor may still be zero. */
  return (!within_a || assume(context, state, linear_add(own, -1, a))) &&
         (!within_b ||
          assume(context, state,
                 linear_plus(linear_add(own, -1, b),
                             value->operation == DU_REMAINDER && bounds_of(&outlook, &b).low > 0)));
}

/* As in `int last = size - 1`: bits that are cut off, or that have wrapped, can only lower it. */
static bool bound_narrowed(const struct context *context, void *state, du_id id) {
  const struct outlook outlook = outlook_of(context, state);
  const struct value *cast = value_at(context->numbers, id);
  if (cast->operation != DU_CAST ||
      cast->type.bits > value_at(context->numbers, cast->a)->type.bits)
    return true;
  wide offset = 0;
  const struct linear base =
      read_value(&outlook, without_offset(context->numbers, cast->a, &offset), READ_MEMBERS);
  const struct linear source = linear_plus(base, offset);
  return bounds_of(&outlook, &source).low < limits_of(cast).low ||
         assume(context, state, linear_add(linear_variable(id), -1, source));
}

/* Adds an assignment to a list of them, and gives what else is known of the new value. */
static struct interval prepare(const struct outlook *outlook, const struct linear *form,
                               struct linear *assigned) {
  struct interval rest = interval_of(0);
  *assigned = in_pack(outlook, form, &rest);
  if (rest.low == rest.high) {
    *assigned = linear_plus(*assigned, rest.low);
    return ANY_NUMBER;
  }
  *assigned = INVALID_LINEAR;
  return bounds_of(outlook, form);
}

static bool define(const struct context *context, void *state, du_id variable) {
  const struct outlook outlook = outlook_of(context, state);
  du_id id = context->pack->members[variable];
  const struct value *value = value_at(context->numbers, id);
  context->pack->domain->forget(state, variable);
  if (value->kind == VALUE_LEAF)
    return assume_within(context, state, id, limits_of(value));
  const struct linear form = read_operation(&outlook, id, READ_MEMBERS);
  if (form.invalid)
    return assume_within(context, state, id, bounds_by_operands(&outlook, id)) &&
           bound_by_operands(context, state, id) && bound_narrowed(context, state, id);
  struct linear assigned = INVALID_LINEAR;
  const struct interval range = prepare(&outlook, &form, &assigned);
  context->pack->domain->assign(state, &variable, &assigned, 1);
  return assume_within(context, state, id, range);
}

static bool through(void *untyped, du_id block, void *state) {
  const struct context *context = untyped;
  const struct pack *pack = context->pack;
  const struct condition *condition = &context->numbers->conditions[block];
  bool possible =
      !condition->relation || (assume_condition(context, state, condition, READ_MEMBERS) &&
                               assume_condition(context, state, condition, 0));
  for (du_id i = 0; possible && i < pack->count; i++) {
    const struct value *value = value_at(context->numbers, pack->members[i]);
    if (value->block == block && value->kind != VALUE_PHI)
      possible = define(context, state, i);
    else if (condition->relation && value->operation == DU_CAST &&
             dominates(&context->numbers->loops, value->block, block))
      possible = refresh_cast(context, state, pack->members[i]);
  }
  return possible;
}

static bool along(void *untyped, du_id from, du_id to, void *state) {
  const struct context *context = untyped;
  const struct outlook outlook = outlook_of(context, state);
  du_id variables[MAX_MEMBERS];
  struct linear forms[MAX_MEMBERS];
  struct interval ranges[MAX_MEMBERS];
  uint32_t count = 0;
  for (du_id i = 0; i < context->pack->count; i++) {
    const struct value *phi = value_at(context->numbers, context->pack->members[i]);
    if (phi->kind != VALUE_PHI || phi->block != to)
      continue;
    const struct phi_input *input = &context->numbers->inputs.items[phi->a];
    while (input->source != from)
      input++;
    bool low = phi->starts_low && !goes_back(&context->numbers->loops, from, to);
    const struct linear form =
        read_value(&outlook, input->value, READ_MEMBERS | (low ? READ_LOW : 0));
    spend(context->numbers->budget,
          phi->b / 8 + (int64_t)context->pack->count * context->pack->count);
    ranges[count] = interval_meet(prepare(&outlook, &form, &forms[count]), limits_of(phi));
    variables[count++] = i;
  }
  if (count)
    context->pack->domain->assign(state, variables, forms, count);
  for (uint32_t i = 0; i < count; i++)
    if (interval_is_empty(ranges[i]) ||
        !assume_within(context, state, context->pack->members[variables[i]], ranges[i]))
      return false;
  return true;
}

static void forget_changes(void *untyped, du_id head, void *state) {
  const struct context *context = untyped;
  const bool *inside = loop_blocks(&context->numbers->loops, head);
  for (du_id i = 0; i < context->pack->count; i++)
    if (inside[value_at(context->numbers, context->pack->members[i])->block])
      context->pack->domain->forget(state, i);
}

static bool mentions(const struct context *context, du_id id, int *fuel) {
  const struct value *value = value_at(context->numbers, id);
  return member_index(context->pack, id) != DU_NONE ||
         (value->kind == VALUE_OPERATION && --*fuel >= 0 &&
          (mentions(context, value->a, fuel) ||
           (value->b != DU_NONE && mentions(context, value->b, fuel))));
}

const void **solve_pack(struct numbers *numbers, const struct pack *pack) {
  const struct cfg *cfg = numbers->loops.cfg;
  if (!spend(numbers->budget, cfg->block_count))
    return NULL;
  arena_reset(numbers->scratch);
  struct context context = {numbers, pack};
  bool *has_events = NEW(numbers->scratch, bool, cfg->block_count);
  for (du_id block = 0; block < cfg->block_count; block++) {
    const struct condition *condition = &numbers->conditions[block];
    int fuel = MAX_MENTIONS;
    has_events[block] = condition->relation && (mentions(&context, condition->left, &fuel) ||
                                                mentions(&context, condition->right, &fuel));
  }
  struct interval limits[MAX_MEMBERS];
  for (du_id i = 0; i < pack->count; i++) {
    has_events[value_at(numbers, pack->members[i])->block] = true;
    limits[i] = limits_of(value_at(numbers, pack->members[i]));
  }
  const struct equations equations = {pack->domain, pack->count, limits,  has_events,
                                      &context,     along,       through, forget_changes};
  int64_t allowed = PACK_STEPS + ((int64_t)PACK_STEPS_PER_BLOCK * cfg->block_count);
  int64_t held_back = numbers->budget->steps > allowed ? numbers->budget->steps - allowed : 0;
  spend(numbers->budget, held_back);
  const void **states = solve_equations(numbers->arena, numbers->scratch, &numbers->loops,
                                        &equations, numbers->budget);
  spend(numbers->budget, -held_back);
  return states;
}
