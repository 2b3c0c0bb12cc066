/* The addresses that one load or store, or one call, may touch over a whole run of its function:
 * an origin, plus a term for each thing that varies. All sizes are in bytes. */
#ifndef DU_RANGES_SWEEP_H
#define DU_RANGES_SWEEP_H

#include "ranges/ranges.h"

enum { MAX_BOUNDS = 4, MAX_SWEEP_TERMS = 3 };

/* Each of them holds. */
struct bounds {
  struct linear items[MAX_BOUNDS];
  uint32_t count;
};

enum side { LOW, HIGH };

/* What in the source decides one end. That of a call is the actual input that does. */
enum blame_kind { BLAME_ACCESS, BLAME_START, BLAME_TEST, BLAME_CALL, BLAME_OVERWRITE };
struct blame {
  enum blame_kind kind;
  du_id node;
};

/* Some multiple of `step` within the bounds; times the value `scale`, if there is one. */
struct term {
  wide step;
  du_id scale;
  struct bounds ends[2]; /* by side */
  struct blame blames[2];
  bool loops; /* a counter or a length moves it */
};

struct sweep {
  struct linear origin;
  struct term terms[MAX_SWEEP_TERMS];
  uint32_t term_count;
  wide width;
  bool is_bulk;
  struct bounds limits[2]; /* more that is known of the address, by side */
  struct blame limit_blames[2];
  struct blame blames[2]; /* for where the origin is */
  du_id block;
};

/* Which values may stay in a sweep. */
enum horizon {
  UNTIL_RETURN, /* those that the function will not change again */
  FROM_ENTRY,   /* those that a caller knows */
};

struct sweeper {
  struct ranges *ranges;
  struct function_numbers *own;
  enum horizon horizon;
  bool fills; /* the last value of a counter is taken for a bound, which is a guess */
};

/* Each is false if the addresses are not understood. A sweep that no run makes has no width. */
bool sweep_of_access(const struct sweeper *sweeper, du_id op, struct sweep *sweep);
bool sweep_of_call(const struct sweeper *sweeper, du_id link, const struct sweep *inner,
                   struct sweep *sweep);

/* Adds a bound, unless one is there that says as much. */
void add_bound(struct bounds *bounds, enum side side, struct linear form);
/* The bounds of the origin plus the terms that have a bit in `terms`. */
struct bounds bounds_of_sweep(const struct sweep *sweep, enum side side, unsigned terms);
/* What decides that end of it. The term with the longest step does, if there is one. */
struct blame blame_of_sweep(const struct sweep *sweep, enum side side, unsigned terms);
bool sweep_loops(const struct sweep *sweep);
/* Where a read may see a write, both are in one block, whichever that is. So this gives the first
 * element of every block the same name. */
struct linear from_first_element(struct function_numbers *own, struct linear form);
/* The one variable of the form that is an address, or DU_NONE. */
du_id pointer_in(const struct function_numbers *own, const struct linear *form);

/* The rest is for the files of this stage. */

/* A loop of which only the last round counts, as far as one load goes. */
struct last_round {
  du_id head;
  du_id assignment; /* the node that overwrites what the other rounds gave */
};
#define EVERY_ROUND ((struct last_round){DU_NONE, DU_NONE})

/* What is known of an access besides its address. */
struct circumstances {
  struct last_round last;
  struct linear column; /* where in a row it is, if it has two subscripts; else invalid */
  wide last_column;
};

/* Moves all that is past the horizon out of the origin and the bounds. */
bool close_sweep(const struct sweeper *sweeper, const struct outlook *outlook,
                 const struct circumstances *known, struct sweep *sweep);
bool is_kept(const struct sweeper *sweeper, du_id value, du_id block);

#endif
