/* Numeric analysis across calls, with octagons.
 *
 * Bottom-up, each function gets a behaviour: how its results relate to its arguments. That holds
 * for any caller. Top-down, a call with narrower arguments gets a context of its own, if the last
 * few calls that led there are new or the same arguments were seen before. Otherwise it takes the
 * behaviour. A caller uses nothing of a callee but the facts of these, so they make up a proof that
 * can be checked function by function.
 */
#ifndef DU_BEHAVIOURS_BEHAVIOURS_H
#define DU_BEHAVIOURS_BEHAVIOURS_H

#include "behaviours/amount.h"

enum { MAX_CALL_DEPTH = 64 };

/* The least and the greatest subscript. The greatest is bounded by a number, and by each slot with
 * a value from the entry plus a number. */
struct subscripts {
  bool is_written;
  wide low, high, past[MAX_VARIABLES];
};

struct site {
  struct context *context; /* null if the call takes the behaviour */
  const void *entry; /* a state of the callee, if all its callers are known; null if not reached */
};

/* One analysis of one function. */
struct run {
  const void *exit;           /* null if it never returns */
  const void **heads;         /* by head of a loop; null if it is not reached */
  const bool *reached;        /* by block */
  struct site *sites;         /* by call */
  struct interval *held;      /* by operation that reads or sets a slot, or calls */
  struct subscripts *extents; /* beside the spots of the frame's writes */
};

struct context {
  du_id function;
  struct facts premise; /* bounds on parameters */
  const struct run *run;
  struct facts
      outcome;   /* beyond the premise and the behaviour; none while it is being worked out */
  bool is_cited; /* by the contract of some function */
};

struct behaviour {
  const struct run *run; /* null if its budget ran out, or it is not worked out yet */
  struct facts outcome;  /* of the slots on entry, the result, and the spots on return */
  VECTOR(struct context *) contexts;
  struct facts premise;           /* what all callers ensure, if they are all known */
  const struct run *with_premise; /* `run` if there is none; null if the budget ran out */
  du_id component;                /* of the call graph */
  bool is_done;
};

struct behaviours;
struct run_request;
/* The context for these bounds on the callee's slots, or null. */
typedef struct context *context_finder(struct behaviours *behaviours,
                                       const struct run_request *caller, du_id call, du_id callee,
                                       const struct interval *bounds);

struct behaviours {
  struct arena *arena;
  struct arena *scratches; /* one for each level of nesting */
  const struct points_to *points_to;
  uint32_t call_depth, nesting, scratch_count;
  const bool *is_chosen; /* by function, or null for all. The others may do anything. */
  bool signed_wraps;
  bool trusts_only_locals;
  int64_t context_allowance; /* the operations that contexts may still go through */
  struct relation calls;
  struct relation components; /* callers first */
  struct frame **frames;
  struct behaviour *all;        /* by function */
  bool *is_visited;             /* by function */
  context_finder *find_context; /* a run only asks; to answer takes further runs */
  struct map strings;           /* the call strings that have had a context */
};

/* The caller frees the scratches, which it has zeroed but for `on_failure`. */
enum { SCRATCH_COUNT = 2 * MAX_CALL_DEPTH };
struct behaviours behaviours_new(struct arena *arena, struct arena *scratches,
                                 const struct points_to *points_to, uint32_t call_depth);
/* Works out the behaviours of the function and of all that it calls. */
const struct behaviour *behaviour_of(struct behaviours *behaviours, du_id function);
/* Works out every behaviour, and then every premise. */
void find_premises(struct behaviours *behaviours);

/* Null if the spot is not among the writes. */
struct subscripts *extent_of(const struct frame *frame, const struct run *run,
                             const struct spot *spot);
/* The best bound on the greatest subscript, over slots of the entry. Invalid if there is none. */
struct linear last_of_extent(const struct frame *frame, const struct subscripts *extent);

/* For the files of this stage. */

/* A larger component is taken to do anything, and to be called in any way. */
enum { MAX_RECURSIVE_FUNCTIONS = 32, MAX_ROUNDS = 24 };

/* A state that grows by a few joins, and then by widening. It starts zeroed, as no state. */
struct ascent {
  void *state;
  uint32_t rounds;
};

/* True if it has grown. */
bool ascend(struct arena *arena, const struct frame *frame, struct ascent *ascent,
            const void *next);
struct facts facts_of_ascent(struct behaviours *behaviours, const struct frame *frame,
                             const struct ascent *ascent, slot_set slots);
bool is_recursive(const struct behaviours *behaviours, struct id_list members);

struct run_request {
  du_id function;
  const struct facts *premise;     /* may be null */
  uint64_t string[MAX_CALL_DEPTH]; /* the calls that led here, the last first */
  bool is_settled;                 /* the behaviours of its own component will not change */
  bool follows_recursion;
};

/* Null if the budget runs out. */
const struct run *run_function(struct behaviours *behaviours, const struct run_request *request);
context_finder context_for;

#endif
