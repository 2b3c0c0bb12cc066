/* The one interface of a numeric lattice. A state is a set of integer points over the variables 0
 * to `count` - 1, in `size(count)` bytes that may be copied. The empty set has no state: an
 * operation that may find it says so, and leaves the bytes without meaning. */
#ifndef DU_NUMERIC_DOMAIN_H
#define DU_NUMERIC_DOMAIN_H

#include "numeric/linear.h"

enum { MAX_VARIABLES = 16 };

/* Holds any state. */
union state_room {
  wide alignment;
  char bytes[sizeof(wide) * (1 + 4 * MAX_VARIABLES * MAX_VARIABLES)];
};

struct domain {
  size_t (*size)(uint32_t count);
  void (*set_top)(void *state, uint32_t count);
  bool (*within)(const void *state, const void *other);
  void (*join)(void *state, const void *other);
  /* False if nothing is left. */
  bool (*meet)(void *state, const void *other);
  /* Afterwards only `widen`, `normalise` and the second place of `within` take the state. Widening
   * again and again stops changing it. `limits` go by variable. */
  void (*widen)(void *state, const void *next, const struct interval *limits);
  void (*normalise)(void *state);
  /* Takes from `next`, which is within the state, the bounds that widening gave up. Narrowing again
   * and again stops changing it. */
  void (*narrow)(void *state, const void *next, const struct interval *limits);

  void (*forget)(void *state, du_id variable);
  /* Gives the variable any value in a range that is not empty. */
  void (*reset)(void *state, du_id variable, struct interval range);
  /* Sets all the variables at once. An invalid form gives any value. */
  void (*assign)(void *state, const du_id *variables, const struct linear *forms, uint32_t count);
  /* Keeps the points where the form is at most zero. False if there are none. */
  bool (*assume)(void *state, const struct linear *form);
  struct interval (*bounds)(const void *state, const struct linear *form);
};

/* An interval for each variable. */
extern const struct domain box_domain;
/* Bounds on each variable, and on the sum and the difference of each two. */
extern const struct domain octagon_domain;

/* For both: where the form is at most zero, the bounds that the rest of it puts on `factor` times
 * some value, as an upper bound on that value or on its negation. */
static inline wide bound_from_rest(struct interval rest, wide factor) {
  return rest.low <= -UNBOUNDED ? UNBOUNDED : floor_divide(-rest.low, wide_abs(factor));
}

/* Whether widening may have set this end of a variable, and not the program. */
static inline bool is_near_limit(wide end, wide limit) {
  return wide_abs(end) >= UNBOUNDED || wide_abs(limit - end) <= 16;
}

#endif
