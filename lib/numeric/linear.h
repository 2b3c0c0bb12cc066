/* A constant plus a few multiples of variables, which are any ids. A form that would not fit is
 * invalid, and so is all that is computed from it. */
#ifndef DU_NUMERIC_LINEAR_H
#define DU_NUMERIC_LINEAR_H

#include "numeric/interval.h"

enum { MAX_TERMS = 4 };

/* The variables are in increasing order, and no factor is zero. */
struct linear {
  wide constant;
  int64_t factors[MAX_TERMS];
  du_id variables[MAX_TERMS];
  uint32_t count;
  bool invalid;
};

#define INVALID_LINEAR ((struct linear){.invalid = true})

struct linear linear_constant(wide value);
static inline struct linear linear_variable(du_id variable) {
  return (struct linear){.factors = {1}, .variables = {variable}, .count = 1};
}
static inline bool linear_is_constant(const struct linear *form) {
  return !form->invalid && !form->count;
}

/* a + factor * b */
struct linear linear_add(struct linear a, wide factor, struct linear b);
struct linear linear_scale(wide factor, struct linear form);
struct linear linear_plus(struct linear form, wide constant);
/* Rounds down. Invalid unless the positive divisor divides every factor. */
struct linear linear_divide(struct linear form, wide divisor);

int64_t linear_factor(const struct linear *form, du_id variable);
struct linear linear_without(struct linear form, du_id variable);
/* Whether the two differ by a constant. */
bool linear_parallel(const struct linear *a, const struct linear *b);

#endif
