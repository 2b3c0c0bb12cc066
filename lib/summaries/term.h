/* The value of an operation in one state. Signed arithmetic is taken not to overflow. */
#ifndef DU_SUMMARIES_TERM_H
#define DU_SUMMARIES_TERM_H

#include "summaries/facts.h"

/* A form over slots, which is never invalid, plus some number from an interval. */
struct term {
  struct linear form;
  struct interval rest;
};

static inline struct term term_within(struct interval range) {
  return (struct term){linear_constant(0), range};
}
static inline struct term term_of_slot(du_id slot) {
  return (struct term){linear_variable(slot), {0, 0}};
}

struct term term_of(const struct frame *frame, const void *state, du_id op);
/* As it is stored in, or passed as, a type. */
struct term term_as(const struct frame *frame, const void *state, du_id op, struct du_type type);
struct interval range_of_term(const void *state, const struct term *term);
/* a + factor * b */
struct term term_add(const void *state, struct term a, wide factor, struct term b);

/* Each is false if nothing is left. */
bool assume_at_most_zero(void *state, const struct term *term);
bool assume_condition(const struct frame *frame, void *state, du_id op, bool holds);
bool assign_term(const struct frame *frame, void *state, du_id slot, struct term term);

#endif
