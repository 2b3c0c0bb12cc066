/* Numeric analysis across calls, with octagons.
 *
 * Bottom-up, each function gets a relational summary that holds for any caller. Top-down, a call
 * with narrower arguments gets a context of its own, if the last few calls that led there are new
 * or the same arguments were seen before. Otherwise it takes the summary. A caller uses nothing of
 * a callee but the facts of these, so they make up a proof that can be checked function by
 * function.
 */
#ifndef DU_SUMMARIES_SUMMARIES_H
#define DU_SUMMARIES_SUMMARIES_H

#include "summaries/amount.h"

enum { MAX_CALL_DEPTH = 64 };

/* The least and the greatest subscript. The greatest is bounded by a number, and by each slot with
 * a value from the entry plus a number. */
struct subscripts {
  bool is_written;
  wide low, high, past[MAX_VARIABLES];
};

struct site {
  struct context *context; /* null if the call takes the summary */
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
  struct facts outcome; /* beyond the premise and the summary; none while it is being worked out */
  bool is_cited;        /* by the contract of some function */
};

struct summary {
  const struct run *run; /* null if its budget ran out, or it is not worked out yet */
  struct facts outcome;  /* of the slots on entry, the result, and the spots on return */
  VECTOR(struct context *) contexts;
  struct facts premise;           /* what all callers ensure, if they are all known */
  const struct run *with_premise; /* `run` if there is none; null if the budget ran out */
  du_id component;                /* of the call graph */
  bool is_done;
};

struct summaries {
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
  struct summary *all; /* by function */
  bool *is_visited;    /* by function */
  struct map strings;  /* the call strings that have had a context */
};

/* The caller frees the scratches, which it has zeroed but for `on_failure`. */
enum { SCRATCH_COUNT = 2 * MAX_CALL_DEPTH };
struct summaries summaries_new(struct arena *arena, struct arena *scratches,
                               const struct points_to *points_to, uint32_t call_depth);
/* Works out the summaries of the function and of all that it calls. */
const struct summary *summary_of(struct summaries *summaries, du_id function);
/* Works out every summary, and then every premise. */
void find_premises(struct summaries *summaries);
bool has_only_known_callers(const struct points_to *points_to, du_id function);

/* The slots that a caller can speak of. */
slot_set entry_slots(const struct frame *frame);
slot_set parameter_slots(const struct frame *frame);
slot_set interface_slots(const struct frame *frame);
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
struct facts facts_of_ascent(struct summaries *summaries, const struct frame *frame,
                             const struct ascent *ascent, slot_set slots);
bool is_recursive(const struct summaries *summaries, struct id_list members);

struct errand {
  du_id function;
  const struct facts *premise;     /* may be null */
  uint64_t string[MAX_CALL_DEPTH]; /* the calls that led here, the last first */
  bool is_settled;                 /* the summaries of its own component will not change */
  bool follows_recursion;
};

/* Null if the budget runs out. */
const struct run *run_function(struct summaries *summaries, const struct errand *errand);
/* The context for these bounds on the callee's slots, or null. */
struct context *context_for(struct summaries *summaries, const struct errand *caller, du_id call,
                            du_id callee, const struct interval *bounds);

#endif
