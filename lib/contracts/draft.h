/* The contract of one function, while it is being written. */
#ifndef DU_CONTRACTS_DRAFT_H
#define DU_CONTRACTS_DRAFT_H

#include "behaviours/behaviours.h"
#include "datause/contracts.h"
#include "naming/place.h"
#include "trace/closure.h"

struct draft {
  struct arena *arena, *scratch;
  const struct graph *graph;
  const struct behaviours *behaviours;
  const struct flow_graph *flow;
  struct closure *closure; /* within functions */
  struct frame *frame;
  const struct behaviour *behaviour;
  du_id head;         /* of the loop at hand; DU_ENTRY_BLOCK for the function itself */
  slot_set spoken_of; /* by the function's own clauses */
  VECTOR(struct du_clause) clauses;
};

static inline struct du_range opening_of(const struct draft *draft) {
  return body_of_frame(draft->frame)->function->blocks[draft->head].opening;
}

/* It goes before the function or the loop at hand. */
void add_clause(struct draft *draft, enum du_clause_kind kind, const char *text);
void add_conditions(struct draft *draft);
void add_invariants(struct draft *draft);
void add_assigns(struct draft *draft);
/* False if some write has no name. `changed` gets the slots that a verifier forgets at the head. */
bool add_loop_assigns(struct draft *draft, slot_set *changed);

/* Whether a context says what the function's own conditions do not. If so, gives that. */
bool find_news(const struct draft *draft, const struct context *context, struct facts *news);

#endif
