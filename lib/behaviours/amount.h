/* The value of an operation in one state. Signed arithmetic is taken not to overflow, unless the
 * frame says that it wraps. */
#ifndef DU_BEHAVIOURS_AMOUNT_H
#define DU_BEHAVIOURS_AMOUNT_H

#include "behaviours/facts.h"

/* A form over slots, which is never invalid, plus some number from an interval. */
struct amount {
  struct linear form;
  struct interval rest;
};

static inline struct amount amount_within(struct interval range) {
  return (struct amount){linear_constant(0), range};
}
static inline struct amount amount_of_slot(du_id slot) {
  return (struct amount){linear_variable(slot), {0, 0}};
}

struct amount amount_of(const struct frame *frame, const void *state, du_id op);
/* As it is stored in, or passed as, a type. */
struct amount amount_as(const struct frame *frame, const void *state, du_id op,
                        struct du_type type);
struct interval range_of_amount(const void *state, const struct amount *amount);
/* a + factor * b */
struct amount amount_add(const void *state, struct amount a, wide factor, struct amount b);

/* Each is false if nothing is left. */
bool assume_at_most_zero(void *state, const struct amount *amount);
bool assume_condition(const struct frame *frame, void *state, du_id op, bool holds);
bool assign_amount(const struct frame *frame, void *state, du_id slot, struct amount amount);

#endif
