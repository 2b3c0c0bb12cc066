/* Sets of consecutive integers, with the arithmetic of mathematics. Every result holds all true
 * results; none overflows. A type of C comes in only through interval_convert. */
#ifndef DU_NUMERIC_INTERVAL_H
#define DU_NUMERIC_INTERVAL_H

#include "datause/sil.h"

/* Holds every value of a 64-bit type, signed or not, and sums of many of them. It is aligned as an
 * arena aligns. */
__extension__ typedef __int128 wide __attribute__((aligned(8)));

#define UNBOUNDED ((wide)1 << 100)

/* Empty if `low` is above `high`. An end that is at UNBOUNDED stands for no end. */
struct interval {
  wide low, high;
};

#define ANY_NUMBER ((struct interval){-UNBOUNDED, UNBOUNDED})
#define NO_NUMBER ((struct interval){UNBOUNDED, -UNBOUNDED})

static inline wide wide_min(wide a, wide b) { return a < b ? a : b; }
static inline wide wide_max(wide a, wide b) { return a > b ? a : b; }
static inline wide wide_abs(wide a) { return a < 0 ? -a : a; }
/* Rounds down, whatever the sign of `value`. The divisor is positive. */
static inline wide floor_divide(wide value, wide divisor) {
  return value / divisor - (value % divisor < 0);
}
wide wide_gcd(wide a, wide b);

static inline struct interval interval_of(wide value) { return (struct interval){value, value}; }
static inline bool interval_is_empty(struct interval a) { return a.low > a.high; }
static inline bool interval_within(struct interval a, struct interval b) {
  return interval_is_empty(a) || (a.low >= b.low && a.high <= b.high);
}

struct interval interval_join(struct interval a, struct interval b);
struct interval interval_meet(struct interval a, struct interval b);
/* An end that has moved goes to that of `limits`. Near the top of a type it moves a step at a time,
 * because whether `i + 1` wraps around depends on the last few values. */
struct interval interval_widen(struct interval old, struct interval next, struct interval limits);

struct interval interval_negate(struct interval a);
struct interval interval_add(struct interval a, struct interval b);
struct interval interval_multiply(struct interval a, struct interval b);
/* For the operators from DU_ADD to DU_LESS_EQUAL, as C defines them where it does. */
struct interval interval_apply(enum du_expr_kind operation, struct interval a, struct interval b);

static inline bool is_integer_type(struct du_type type) {
  return (type.kind == DU_SIGNED || type.kind == DU_UNSIGNED) && type.bits && type.bits <= 64;
}
static inline bool is_number_type(struct du_type type) {
  return type.kind == DU_POINTER || is_integer_type(type);
}

/* Any number, unless the type is an integer of at most 64 bits. */
struct interval interval_of_type(struct du_type type);
/* What the values become when they wrap around into the type. */
struct interval interval_convert(struct interval a, struct du_type type);

#endif
