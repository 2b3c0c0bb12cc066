/* The values that decide which function several calls run: a function pointer, or the type tag of
 * a receiver. A selector has one value for the whole of one run of its function, so those calls
 * agree. A variant of a function is one choice for each of its selectors. */
#ifndef DU_GRAPH_SELECTORS_H
#define DU_GRAPH_SELECTORS_H

#include "objects/alternatives.h"
#include "objects/points_to.h"

enum { MAX_VARIANTS = 16, MAX_SELECTORS = 4 };

/* The value of operation `root`, or the tag that lies `offset` bits from where that points. */
struct decider {
  du_id root;
  bool is_tag;
  int64_t offset;
};

struct selector {
  struct decider decider;
  struct alternatives alternatives;
  uint32_t period; /* how many variants in a row make the same choice */
};

struct selectors {
  struct selector items[MAX_SELECTORS];
  uint32_t count, variant_count;
};

/* By function, and null for one that has none. Null itself if no function has any. */
const struct selectors *const *selectors_of(struct arena *arena, const struct points_to *points_to);

/* What decides the callee of a call through a pointer. */
struct decider decider_of_call(const struct memory *memory, du_id call);
/* A callee's selector in the terms of one call. The root is DU_NONE unless an argument decides it.
 */
struct decider decider_in_caller(const struct memory *caller, du_id call, const struct body *callee,
                                 const struct selector *selector);
struct alternatives alternatives_of(const struct memory *memory, struct decider decider);
/* Null if there is none. */
const struct selector *selector_for(const struct selectors *selectors, struct decider decider);

/* The function or table that the variant takes the selector to be. */
static inline du_id choice_in(const struct selector *selector, uint32_t variant) {
  return selector->alternatives.symbols[variant / selector->period % selector->alternatives.count];
}

#endif
