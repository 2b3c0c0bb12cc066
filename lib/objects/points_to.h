/* Inclusion-based points-to analysis, function by function, with the call graph found on the way.
 */
#ifndef DU_OBJECTS_POINTS_TO_H
#define DU_OBJECTS_POINTS_TO_H

#include "objects/memory.h"

/* Who may call a function besides the calls that are seen. */
enum entry {
  ENTERED_BY_CALLS,
  ENTERED_AT_START, /* main, in a closed program */
  ENTERED_BY_UNSEEN,
};

/* Its arrays go by function, and say nothing of one that was given up on. */
struct points_to {
  struct arena *arena;
  const struct linkage *linkage;
  const struct body *bodies;
  struct memory *memories;
  struct handouts *handouts;
  id_vector order; /* the functions that are analysed, callees first */
  enum entry *entries;
  bool *reentrant;       /* it may run under unseen code */
  bool *escaped_globals; /* by symbol */

  id_vector *callers;
  struct map caller_pairs;
  pair_vector sites; /* of allocations: a function and an operation */
};

/* Marks in `given_up` each function whose budget runs out; the result is then of no use. */
struct points_to points_to_of(struct arena *arena, struct arena *scratch,
                              const struct linkage *linkage, const struct body *bodies,
                              bool *given_up);

/* Whether the call may run code that has no summary. */
static inline bool calls_unseen_code(const struct memory *memory, du_id call) {
  return memory->calls_unseen[call];
}

/* The one function that the call runs, as a binding; DU_NONE if it may run another. */
static inline du_id only_binding(const struct memory *memory, du_id call) {
  du_id first = calls_unseen_code(memory, call) ? DU_NONE : map_get(&memory->first_binding, call);
  return first != DU_NONE && memory->bindings.items[first].next == DU_NONE ? first : DU_NONE;
}

static inline bool has_only_known_callers(const struct points_to *points_to, du_id function) {
  du_id symbol = points_to->linkage->program->functions.items[function].symbol;
  return points_to->entries[function] == ENTERED_BY_CALLS &&
         !points_to->linkage->symbols[symbol].address_taken &&
         related(&points_to->linkage->definitions, symbol).count == 1;
}

bool is_known_function(const struct memory *memory, du_id object);
/* By function: those that it calls. */
struct relation call_graph(const struct points_to *points_to, struct arena *arena);
/* The rest is for the files of this stage. */

/* Enters main, and what unseen code can reach before anything runs. */
void enter_program(struct points_to *points_to);
/* Enters the functions that have been handed out since the last time. */
void enter_handouts(struct points_to *points_to);
/* A function that nothing calls is judged by itself, as if it were visible. */
void enter_uncalled(struct points_to *points_to, struct arena *scratch);
/* If unseen code calls the function, it gets what that returns or leaves in memory. */
void hand_out_results(struct points_to *points_to, du_id function);
/* Fills in `reentrant` and `escaped_globals`, once all calls are known. */
void find_unseen_reach(struct points_to *points_to, struct arena *scratch);

/* One function being solved. */
struct solving {
  struct points_to *points_to;
  du_id function;
  struct memory *memory;
  struct budget budget;
  bool in_loop, returns; /* of the block at hand; an exception that is caught counts as a return */
};

/* False if the budget runs out. */
bool solve_function(struct points_to *points_to, struct arena *scratch, du_id function);
/* Does what the operation does to memory, and gives all that its value may point to. */
const struct targets *apply_op(struct solving *solving, du_id id);
/* Does in the caller what its callees do, and gives where the result may point. */
const struct targets *apply_call(struct solving *solving, du_id call, const struct targets *result);

#endif
