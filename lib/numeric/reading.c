/* Reads a value as a linear form, where C's arithmetic agrees with that of mathematics. In SSA a
 * value's operands still hold wherever it is used, so that can be decided at the place of use. */
#include "numeric/pack.h"

enum { MAX_READ = 48, READ_INDEX = 1 << 2 };

struct reader {
  const struct outlook *outlook;
  int fuel;
};

du_id member_index(const struct pack *pack, du_id value) {
  for (du_id i = 0; i < pack->count; i++)
    if (pack->members[i] == value)
      return i;
  return DU_NONE;
}

static struct linear form_in(struct reader *reader, du_id id, unsigned reading);
static struct interval bounds_in(struct reader *reader, const struct linear *form);

static bool may_wrap(const struct value *value) {
  return value->operation == DU_CAST || value->type.kind == DU_UNSIGNED ||
         (value->type.kind == DU_SIGNED && value->type.bits < 32);
}

static struct interval operand_bounds(struct reader *reader, du_id id) {
  const struct linear form = form_in(reader, id, 0);
  return interval_meet(bounds_in(reader, &form), limits_of(value_at(reader->outlook->numbers, id)));
}

static struct interval by_operands(struct reader *reader, du_id id) {
  const struct value *value = value_at(reader->outlook->numbers, id);
  if (value->kind != VALUE_OPERATION || value->operation == DU_INDEX || --reader->fuel < 0)
    return limits_of(value);
  struct interval range = operand_bounds(reader, value->a);
  if (value->operation != DU_CAST)
    range = interval_apply(value->operation, range, operand_bounds(reader, value->b));
  /* A shift may lose bits, and an operation with no result has no behaviour to be true to. */
  range = may_wrap(value) || value->operation == DU_SHIFT_LEFT
              ? interval_convert(range, value->type)
              : interval_meet(range, limits_of(value));
  return interval_is_empty(range) ? limits_of(value) : range;
}

static struct linear split(struct reader *reader, const struct linear *form,
                           struct interval *rest) {
  const struct outlook *outlook = reader->outlook;
  struct linear members = form->invalid ? INVALID_LINEAR : linear_constant(form->constant);
  for (uint32_t i = 0; i < form->count; i++) {
    du_id variable = outlook->state ? member_index(outlook->pack, form->variables[i]) : DU_NONE;
    if (variable != DU_NONE)
      members = linear_add(members, form->factors[i], linear_variable(variable));
    else
      *rest = interval_add(*rest, interval_multiply(interval_of(form->factors[i]),
                                                    by_operands(reader, form->variables[i])));
  }
  return members;
}

static struct interval bounds_in(struct reader *reader, const struct linear *form) {
  struct interval rest = interval_of(0);
  const struct linear members = split(reader, form, &rest);
  if (!members.count)
    return members.invalid ? ANY_NUMBER : interval_add(rest, interval_of(members.constant));
  return interval_add(rest,
                      reader->outlook->pack->domain->bounds(reader->outlook->state, &members));
}

static struct linear product(struct linear a, struct linear b) {
  if (linear_is_constant(&a))
    return linear_scale(a.constant, b);
  return linear_is_constant(&b) ? linear_scale(b.constant, a) : INVALID_LINEAR;
}

static struct linear exact_quotient(struct linear a, struct linear b) {
  return linear_is_constant(&b) && b.constant > 0 && a.constant % b.constant == 0
             ? linear_divide(a, b.constant)
             : INVALID_LINEAR;
}

static struct linear arithmetic(struct reader *reader, const struct value *value,
                                unsigned reading) {
  unsigned strict = reading & READ_MEMBERS;
  bool additive = value->operation == DU_ADD || value->operation == DU_SUBTRACT;
  bool passes = additive || (value->operation == DU_CAST && reading & READ_LOW);
  const struct linear a = form_in(reader, value->a, passes ? reading : strict);
  if (value->operation == DU_CAST)
    return a;
  if (value->operation == DU_INDEX)
    return linear_add(a, value->number, form_in(reader, value->b, strict | READ_INDEX));
  const struct linear b = form_in(reader, value->b, strict);
  if (additive)
    return linear_add(a, value->operation == DU_ADD ? 1 : -1, b);
  if (value->operation == DU_SHIFT_LEFT && linear_is_constant(&b) && b.constant >= 0 &&
      b.constant < 31)
    return linear_scale((wide)1 << b.constant, a);
  if (value->operation == DU_DIVIDE)
    return exact_quotient(a, b);
  return value->operation == DU_MULTIPLY ? product(a, b) : INVALID_LINEAR;
}

static struct linear operation_in(struct reader *reader, du_id id, unsigned reading) {
  const struct value *value = value_at(reader->outlook->numbers, id);
  if (value->type.bits != 64 || value->type.kind != DU_UNSIGNED)
    reading &= ~(unsigned)READ_INDEX;
  if (value->type.kind != DU_UNSIGNED && value->operation == DU_CAST)
    reading &= ~(unsigned)READ_LOW;
  const struct linear form = arithmetic(reader, value, reading);
  if (form.invalid || (!may_wrap(value) && value->operation != DU_SHIFT_LEFT))
    return form;
  struct interval range = bounds_in(reader, &form);
  /* An index as wide as an address that has wrapped below zero still steps back. */
  if (reading & (READ_LOW | READ_INDEX) && value->type.kind == DU_UNSIGNED)
    range.low = wide_max(range.low, 0);
  return range.low >= limits_of(value).low && range.high <= limits_of(value).high ? form
                                                                                  : INVALID_LINEAR;
}

static struct linear form_in(struct reader *reader, du_id id, unsigned reading) {
  const struct value *value = value_at(reader->outlook->numbers, id);
  if (value->kind == VALUE_CONSTANT)
    return linear_constant(value->number);
  if (value->kind != VALUE_OPERATION || --reader->fuel < 0 ||
      (reading & READ_MEMBERS && value->operation != DU_CAST &&
       member_index(reader->outlook->pack, id) != DU_NONE))
    return linear_variable(id);
  const struct linear form = operation_in(reader, id, reading);
  return form.invalid ? linear_variable(id) : form;
}

struct linear read_value(const struct outlook *outlook, du_id value, unsigned reading) {
  return form_in(&(struct reader){outlook, MAX_READ}, value, reading);
}

struct linear read_operation(const struct outlook *outlook, du_id value, unsigned reading) {
  return operation_in(&(struct reader){outlook, MAX_READ}, value, reading);
}

struct linear form_of(const struct outlook *outlook, du_id value) {
  return read_value(outlook, value, 0);
}

struct interval bounds_of(const struct outlook *outlook, const struct linear *form) {
  return bounds_in(&(struct reader){outlook, MAX_READ}, form);
}

struct interval bounds_by_operands(const struct outlook *outlook, du_id value) {
  return by_operands(&(struct reader){outlook, MAX_READ}, value);
}

struct linear in_pack(const struct outlook *outlook, const struct linear *form,
                      struct interval *rest) {
  return split(&(struct reader){outlook, MAX_READ}, form, rest);
}
