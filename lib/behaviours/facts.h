/* A numeric state as a short list of constraints, none of which follows from the others or from the
 * types. What only the ends of a type put there is left out. */
#ifndef DU_BEHAVIOURS_FACTS_H
#define DU_BEHAVIOURS_FACTS_H

#include "behaviours/frame.h"

/* The form over slots is zero, or at most zero. */
struct fact {
  struct linear form;
  bool is_equality;
};

struct facts {
  VECTOR(struct fact) all;
  bool impossible;
};

/* A bound that is larger comes from the types. */
static inline bool is_modest(wide number) { return wide_abs(number) < (wide)1 << 30; }

/* Each slot may have any value of its type. */
void *state_new(struct arena *arena, const struct frame *frame);
/* Null for null. */
void *state_copy(struct arena *arena, const struct frame *frame, const void *state);
/* Each is false if nothing is left. */
bool assume_fact(void *state, const struct fact *fact);
bool assume_facts(void *state, const struct facts *facts);
bool assume_range(void *state, du_id slot, struct interval range);
void forget_slot(const struct frame *frame, void *state, du_id slot);
struct interval range_of_slot(const void *state, du_id slot);

/* What the state says of the slots beyond what `given` does. A null state is impossible, and a null
 * `given` says nothing. */
struct facts facts_of(struct arena *arena, struct arena *scratch, const struct frame *frame,
                      const void *state, slot_set slots, const void *given);

#endif
