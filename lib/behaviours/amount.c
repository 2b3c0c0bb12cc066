#include "behaviours/amount.h"

#include <string.h>

enum { MAX_STEP_DOWN = 16, MAX_VISITS = 64 };

struct reader {
  const struct frame *frame;
  const void *state;
  int fuel;
};

struct interval range_of_amount(const void *state, const struct amount *amount) {
  return interval_add(octagon_domain.bounds(state, &amount->form), amount->rest);
}

struct amount amount_add(const void *state, struct amount a, wide factor, struct amount b) {
  const struct amount sum = {linear_add(a.form, factor, b.form),
                             interval_add(a.rest, interval_multiply(interval_of(factor), b.rest))};
  if (!sum.form.invalid)
    return sum;
  return amount_within(
      interval_add(range_of_amount(state, &a),
                   interval_multiply(interval_of(factor), range_of_amount(state, &b))));
}

static struct amount amount_convert(const void *state, struct amount amount, struct du_type type) {
  const struct interval range = range_of_amount(state, &amount);
  return is_integer_type(type) && interval_within(range, interval_of_type(type))
             ? amount
             : amount_within(is_integer_type(type) ? interval_convert(range, type) : ANY_NUMBER);
}

static struct amount read_op(struct reader *reader, du_id id);

static struct amount product(const void *state, struct amount a, struct amount b) {
  const struct interval first = range_of_amount(state, &a);
  const struct interval second = range_of_amount(state, &b);
  const struct amount zero = amount_within(interval_of(0));
  if (first.low == first.high)
    return amount_add(state, zero, first.low, b);
  if (second.low == second.high)
    return amount_add(state, zero, second.low, a);
  struct interval range = interval_multiply(first, second);
  bool is_square = a.rest.low == a.rest.high && b.rest.low == b.rest.high && a.form.count &&
                   linear_parallel(&a.form, &b.form) && first.low == second.low;
  range.low = is_square ? wide_max(range.low, 0) : range.low;
  return amount_within(range);
}

static struct amount compare(const void *state, enum du_expr_kind relation, struct amount a,
                             struct amount b) {
  const struct amount gap = amount_add(state, a, -1, b);
  return amount_within(interval_apply(relation, range_of_amount(state, &gap), interval_of(0)));
}

static struct amount arithmetic(struct reader *reader, const struct op *op) {
  const void *state = reader->state;
  const struct amount a = read_op(reader, op->a);
  if (op->operation == DU_CAST)
    return a;
  if (operand_count(op->operation) == 1)
    return amount_add(state, amount_within(interval_of(minuend_of(op->operation))), -1, a);
  const struct amount b = read_op(reader, op->b);
  if (op->operation == DU_ADD || op->operation == DU_SUBTRACT)
    return amount_add(state, a, op->operation == DU_ADD ? 1 : -1, b);
  if (op->operation == DU_MULTIPLY)
    return product(state, a, b);
  if (compares(op))
    return compare(state, op->operation, a, b);
  const struct interval range =
      interval_apply(op->operation, range_of_amount(state, &a), range_of_amount(state, &b));
  return amount_within(interval_is_empty(range) ? ANY_NUMBER : range);
}

static bool is_on_integers(const struct body *body, const struct op *op) {
  return op->kind == OP_COMPUTE && is_arithmetic(op->operation) && op->a != DU_NONE &&
         is_integer_type(body->ops[op->a].type) &&
         (operand_count(op->operation) == 1 || is_integer_type(body->ops[op->b].type));
}

/* Programs test for signed overflow whatever the standard says, but not in a bound like `n - 1`. */
static bool may_wrap(const struct frame *frame, const struct op *op) {
  const struct body *body = body_of_frame(frame);
  const struct op *step = op->operation == DU_SUBTRACT ? &body->ops[op->b] : NULL;
  return frame->signed_wraps &&
         !(step && is_integer_constant(step) && step->number > 0 && step->number <= MAX_STEP_DOWN &&
           symbol_at(frame->memory->linkage->program, body->function->symbol)->flags &
               DU_NEVER_WRAPS);
}

static struct amount read_op(struct reader *reader, du_id id) {
  const struct body *body = body_of_frame(reader->frame);
  const struct op *op = &body->ops[id];
  const struct amount any = amount_within(interval_of_type(op->type));
  if (!is_integer_type(op->type) || --reader->fuel < 0)
    return any;
  if (reader->frame->kept_in[id] != DU_NONE)
    return amount_of_slot(reader->frame->kept_in[id]);
  if (is_integer_constant(op))
    return amount_within(interval_convert(interval_of(op->number), op->type));
  if (op->kind == OP_COPY && op->a < id)
    return amount_convert(reader->state, read_op(reader, op->a), op->type);
  if (!is_on_integers(body, op))
    return compares(op) ? amount_within((struct interval){0, 1}) : any;
  struct amount amount = arithmetic(reader, op);
  if (op->operation == DU_CAST || op->operation == DU_SHIFT_LEFT || op->type.kind == DU_UNSIGNED ||
      op->type.bits < 32 || may_wrap(reader->frame, op))
    return amount_convert(reader->state, amount, op->type);
  if (!amount.form.count &&
      !interval_is_empty(interval_meet(range_of_amount(reader->state, &amount), any.rest)))
    return amount_within(interval_meet(range_of_amount(reader->state, &amount), any.rest));
  return amount;
}

struct amount amount_of(const struct frame *frame, const void *state, du_id op) {
  return read_op(&(struct reader){frame, state, MAX_VISITS}, op);
}

struct amount amount_as(const struct frame *frame, const void *state, du_id op,
                        struct du_type type) {
  const struct du_type own = body_of_frame(frame)->ops[op].type;
  const struct amount amount = amount_of(frame, state, op);
  return own.kind == type.kind && own.bits == type.bits ? amount
                                                        : amount_convert(state, amount, type);
}

bool assume_at_most_zero(void *state, const struct amount *amount) {
  return amount->rest.low <= -UNBOUNDED ||
         assume_fact(state, &(struct fact){linear_plus(amount->form, amount->rest.low), false});
}

static bool assume_relation(void *state, enum du_expr_kind relation, bool holds,
                            struct amount gap) {
  const struct amount one = amount_within(interval_of(1));
  const struct amount zero = amount_within(interval_of(0));
  const struct amount opposite = amount_add(state, zero, -1, gap);
  if (!is_equality(relation)) {
    bool is_strict = (relation == DU_LESS) == holds;
    const struct amount excess = amount_add(state, holds ? gap : opposite, is_strict, one);
    return assume_at_most_zero(state, &excess);
  }
  if ((relation == DU_EQUAL) == holds)
    return assume_at_most_zero(state, &gap) && assume_at_most_zero(state, &opposite);
  const struct interval range = range_of_amount(state, &gap);
  if (range.low != 0 && range.high != 0)
    return true;
  const struct amount excess = amount_add(state, range.low ? gap : opposite, 1, one);
  return assume_at_most_zero(state, &excess);
}

static bool is_truth_value(const struct body *body, du_id id) {
  for (; body->ops[id].kind == OP_COMPUTE && body->ops[id].operation == DU_CAST;
       id = body->ops[id].a)
    if (!is_integer_type(body->ops[id].type))
      return false;
  return compares(&body->ops[id]);
}

bool assume_condition(const struct frame *frame, void *state, du_id id, bool holds) {
  const struct body *body = body_of_frame(frame);
  if (!is_truth_value(body, id))
    return !is_integer_type(body->ops[id].type) ||
           assume_relation(state, DU_NOT_EQUAL, holds, amount_of(frame, state, id));
  const struct op *op = &body->ops[without_casts(body, id)];
  if (!is_on_integers(body, op))
    return true;
  const struct op *right = &body->ops[op->b];
  if (is_equality(op->operation) && is_integer_constant(right) && !right->number &&
      is_truth_value(body, op->a))
    return assume_condition(frame, state, op->a, holds == (op->operation == DU_NOT_EQUAL));
  return assume_relation(
      state, op->operation, holds,
      amount_add(state, amount_of(frame, state, op->a), -1, amount_of(frame, state, op->b)));
}

bool assign_amount(const struct frame *frame, void *state, du_id slot, struct amount amount) {
  const struct interval range = interval_meet(range_of_amount(state, &amount), frame->limits[slot]);
  if (interval_is_empty(range))
    return false;
  if (!amount.form.count) {
    octagon_domain.reset(state, slot, range);
    return true;
  }
  if (amount.rest.low == amount.rest.high) {
    const struct linear form = linear_plus(amount.form, amount.rest.low);
    octagon_domain.assign(state, &slot, &form, 1);
    return assume_range(state, slot, range);
  }
  /* All that lies between what the least and the greatest rest would give. */
  union state_room other;
  memcpy(&other, state, octagon_domain.size(frame->count));
  const wide ends[] = {amount.rest.low, amount.rest.high};
  for (size_t i = 0; i < LENGTH(ends); i++) {
    const struct linear form =
        wide_abs(ends[i]) < UNBOUNDED ? linear_plus(amount.form, ends[i]) : INVALID_LINEAR;
    octagon_domain.assign(i ? (void *)&other : state, &slot, &form, 1);
  }
  octagon_domain.join(state, &other);
  return assume_range(state, slot, range);
}
