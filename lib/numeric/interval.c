#include "numeric/interval.h"

enum { CAREFUL_STEPS = 16, MAX_SHIFT = 63 };

wide wide_gcd(wide a, wide b) {
  while (b) {
    wide remainder = a % b;
    a = b;
    b = remainder;
  }
  return wide_abs(a);
}

static bool is_open(wide end) { return wide_abs(end) >= UNBOUNDED; }

/* An end that has grown too large may only move outwards. */
static struct interval clamped(wide low, wide high) {
  return (struct interval){wide_max(-UNBOUNDED, wide_min(low, UNBOUNDED - 1)),
                           wide_min(UNBOUNDED, wide_max(high, 1 - UNBOUNDED))};
}

struct interval interval_join(struct interval a, struct interval b) {
  if (interval_is_empty(a) || interval_is_empty(b))
    return interval_is_empty(a) ? b : a;
  return (struct interval){wide_min(a.low, b.low), wide_max(a.high, b.high)};
}

struct interval interval_meet(struct interval a, struct interval b) {
  struct interval met = {wide_max(a.low, b.low), wide_min(a.high, b.high)};
  return interval_is_empty(met) ? NO_NUMBER : met;
}

struct interval interval_widen(struct interval old, struct interval next, struct interval limits) {
  if (interval_is_empty(old) || interval_is_empty(next))
    return interval_join(old, next);
  if (next.low < old.low)
    old.low = next.low >= limits.low ? limits.low : -UNBOUNDED;
  if (next.high > old.high)
    old.high = next.high > limits.high || is_open(limits.high)
                   ? UNBOUNDED
                   : wide_max(next.high, limits.high - CAREFUL_STEPS);
  return old;
}

struct interval interval_negate(struct interval a) { return (struct interval){-a.high, -a.low}; }

struct interval interval_add(struct interval a, struct interval b) {
  if (interval_is_empty(a) || interval_is_empty(b))
    return NO_NUMBER;
  return clamped(is_open(a.low) || is_open(b.low) ? -UNBOUNDED : a.low + b.low,
                 is_open(a.high) || is_open(b.high) ? UNBOUNDED : a.high + b.high);
}

static wide product(wide a, wide b) {
  if (a && b && (is_open(a) || is_open(b) || wide_abs(a) > UNBOUNDED / wide_abs(b)))
    return (a < 0) == (b < 0) ? UNBOUNDED : -UNBOUNDED;
  return a * b;
}

static struct interval hull(wide a, wide b, wide c, wide d) {
  return clamped(wide_min(wide_min(a, b), wide_min(c, d)),
                 wide_max(wide_max(a, b), wide_max(c, d)));
}

struct interval interval_multiply(struct interval a, struct interval b) {
  if (interval_is_empty(a) || interval_is_empty(b))
    return NO_NUMBER;
  return hull(product(a.low, b.low), product(a.low, b.high), product(a.high, b.low),
              product(a.high, b.high));
}

static wide quotient(wide a, wide b) { return is_open(a) ? a : a / b; }

static struct interval divide_by_positive(struct interval a, struct interval b) {
  b = interval_meet(b, (struct interval){1, UNBOUNDED});
  if (interval_is_empty(b))
    return NO_NUMBER;
  return hull(quotient(a.low, b.low), quotient(a.low, b.high), quotient(a.high, b.low),
              quotient(a.high, b.high));
}

static struct interval remainder_of(struct interval a, struct interval b) {
  wide most = wide_max(wide_abs(b.low), wide_abs(b.high));
  most -= !is_open(most);
  return (struct interval){wide_max(wide_min(a.low, 0), -most),
                           wide_min(wide_max(a.high, 0), most)};
}

static struct interval shift(bool left, struct interval a, struct interval b) {
  if (b.low < 0 || b.high > MAX_SHIFT)
    return left ? ANY_NUMBER : interval_join(a, (struct interval){a.low < 0 ? -1 : 0, 0});
  const struct interval powers = {(wide)1 << b.low, (wide)1 << b.high};
  if (left)
    return interval_multiply(a, powers);
  if (is_open(a.low) || is_open(a.high))
    return interval_join(a, (struct interval){a.low < 0 ? -1 : 0, 0});
  return hull(floor_divide(a.low, powers.low), floor_divide(a.low, powers.high),
              floor_divide(a.high, powers.low), floor_divide(a.high, powers.high));
}

static struct interval bitwise(enum du_expr_kind operation, struct interval a, struct interval b) {
  if (operation == DU_AND && (a.low >= 0 || b.low >= 0))
    return (struct interval){
        0, wide_min(a.low >= 0 ? a.high : UNBOUNDED, b.low >= 0 ? b.high : UNBOUNDED)};
  if (a.low < 0 || b.low < 0)
    return ANY_NUMBER;
  return (struct interval){operation == DU_OR ? wide_max(a.low, b.low) : 0,
                           interval_add(a, b).high};
}

static struct interval comparison(enum du_expr_kind operation, struct interval a,
                                  struct interval b) {
  struct interval gap = interval_add(a, interval_negate(b));
  bool zero = gap.low <= 0 && gap.high >= 0;
  bool other = gap.low < 0 || gap.high > 0;
  switch (operation) {
  case DU_EQUAL:
    return (struct interval){!other, zero};
  case DU_NOT_EQUAL:
    return (struct interval){!zero, other};
  case DU_LESS:
    return (struct interval){gap.high < 0, gap.low < 0};
  default:
    return (struct interval){gap.high <= 0, gap.low <= 0};
  }
}

struct interval interval_apply(enum du_expr_kind operation, struct interval a, struct interval b) {
  if (interval_is_empty(a) || interval_is_empty(b))
    return NO_NUMBER;
  switch (operation) {
  case DU_ADD:
    return interval_add(a, b);
  case DU_SUBTRACT:
    return interval_add(a, interval_negate(b));
  case DU_MULTIPLY:
    return interval_multiply(a, b);
  case DU_DIVIDE:
    return interval_join(divide_by_positive(a, b),
                         divide_by_positive(interval_negate(a), interval_negate(b)));
  case DU_REMAINDER:
    return remainder_of(a, b);
  case DU_SHIFT_LEFT:
  case DU_SHIFT_RIGHT:
    return shift(operation == DU_SHIFT_LEFT, a, b);
  case DU_AND:
  case DU_OR:
  case DU_XOR:
    return bitwise(operation, a, b);
  case DU_EQUAL:
  case DU_NOT_EQUAL:
  case DU_LESS:
  case DU_LESS_EQUAL:
    return comparison(operation, a, b);
  default:
    return ANY_NUMBER;
  }
}

struct interval interval_of_type(struct du_type type) {
  if ((type.kind != DU_SIGNED && type.kind != DU_UNSIGNED) || !type.bits || type.bits > 64)
    return ANY_NUMBER;
  wide count = (wide)1 << type.bits;
  wide low = type.kind == DU_SIGNED ? -count / 2 : 0;
  return (struct interval){low, low + count - 1};
}

struct interval interval_convert(struct interval a, struct du_type type) {
  struct interval all = interval_of_type(type);
  if (interval_within(a, all))
    return a;
  if (is_open(a.low) || is_open(a.high))
    return all;
  wide count = all.high - all.low + 1;
  wide turns = floor_divide(a.low - all.low, count) * count;
  return a.high - turns <= all.high ? (struct interval){a.low - turns, a.high - turns} : all;
}
