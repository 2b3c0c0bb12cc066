/* Numbers, intervals and linear forms, read straight from their definitions. */
#ifndef DU_TEST_WIDE_H
#define DU_TEST_WIDE_H

#include "unit.h"

#include "numeric/linear.h"

#define POWER(exponent) ((wide)1 << (exponent))

static inline bool has_number(struct interval a, wide value) {
  return a.low <= a.high && (a.low == -UNBOUNDED || a.low <= value) &&
         (a.high == UNBOUNDED || value <= a.high);
}

static inline bool same_interval(struct interval a, struct interval b) {
  return (a.low > a.high && b.low > b.high) || (a.low == b.low && a.high == b.high);
}

static inline void include_number(struct interval *hull, wide value) {
  hull->low = value < hull->low ? value : hull->low;
  hull->high = value > hull->high ? value : hull->high;
}

static inline wide value_at_point(const struct linear *form, const wide *point) {
  wide value = form->constant;
  for (uint32_t i = 0; i < form->count; i++)
    value += form->factors[i] * point[form->variables[i]];
  return value;
}

#endif
