/* The state of the analysis of shared memory, for the files of this stage.
 *
 * A set holds targets, and each of its rules is applied once to each of them. Everything only
 * grows, and every limit is met by joining places or by losing a target from sight. */
#ifndef DU_SHARED_SOLVER_H
#define DU_SHARED_SOLVER_H

#include "objects/region.h"
#include "shared/shared.h"
#include "shared/types.h"

/* The target that stands for all memory that is not followed. */
enum { UNKNOWN_TARGET };

struct target {
  du_id object;
  du_id field;    /* the member that it points to or into, or DU_NONE */
  du_id record;   /* that certainly starts there, or DU_NONE */
  uint8_t steps;  /* of constant arithmetic so far */
  uint8_t losses; /* a bit for each way in which it has been lost */
  struct position at;
};

/* Bytes that are copied into an object. */
struct move {
  du_id from, to; /* targets */
  uint32_t bits;  /* 0 for a run of unknown length */
};

struct shared_object {
  du_id record; /* that it is, or is an array of, or DU_NONE */
  du_id symbol; /* of a function or a global, or DU_NONE */
  du_id start;  /* its first target */
  uint32_t target_count, overlap_count;
  id_vector cells;
  VECTOR(struct move) moves;
  pair_vector views;      /* a record whose field was named, and the target that it was named on */
  bool is_lost;           /* unseen code may have the address of some part */
  bool is_open;           /* it may read all of it */
  du_id given_up;         /* a cause, once it has been seen in too many ways to be followed */
  uint32_t foreign_views; /* at places that are not known */
};

struct shared_cell {
  struct region region;
  du_id object, field;
  du_id stored, loaded; /* sets; `loaded` is DU_NONE until something reads the cell */
  du_id exposure;
  uint8_t depth; /* in moves, from a cell that is loaded */
  bool is_lost, is_read_raw;
  id_vector overlaps;
};

enum rule_kind {
  RULE_COPY,   /* to set `to` */
  RULE_FIELD,  /* to set `to`, by field `with` */
  RULE_INDEX,  /* to set `to`, by index step `with` */
  RULE_ACCESS, /* number `to` */
  RULE_MOVE,   /* from access `to`, to access `with` */
  RULE_CALL,   /* number `to` */
  RULE_LOSE,   /* in the way `to`, for cause `with` */
};

struct rule {
  enum rule_kind kind;
  du_id to, with, next;
};

/* A rule that came after the first targets of its set, and has yet to see them. */
struct late_rule {
  du_id set, rule;
  uint32_t count;
};

struct set {
  id_vector targets;
  uint64_t filter; /* a bit for each of them, which saves most searches */
  du_id first_rule;
  uint32_t done;  /* how many targets the rules have seen */
  du_id unknown;  /* why it holds UNKNOWN_TARGET */
  du_id function; /* that it was made for, or DU_NONE */
};

struct index_step {
  int64_t bytes, count;
  bool is_constant;
};

struct open_access {
  struct shared_access shown;
  du_id address, value; /* sets; the second is DU_NONE for what holds no pointer */
  uint32_t bits;
  bool is_raw;         /* it reads or writes data, which may hide a pointer */
  bool is_tag;         /* it loads a table of virtual functions */
  struct op_site site; /* the first */
  du_id cause;         /* for the pointers that it hides, once there is one */
};

/* A use of a field on a target of another type. */
struct misfit {
  du_id from, to, field, target;
};

/* How much of an object goes with a pointer into it. */
enum loss {
  LOSS_OF_MEMBER, /* to a library that takes the pointer at its type */
  LOSS_OF_BYTES,  /* to code that may read on from there */
  LOSS_OF_WHOLE,  /* to code that may know the record around it */
  LOSS_KINDS,
};

/* What a function's result is made of, so that each call can have its own. */
struct result_parts {
  id_vector fresh;      /* operations that allocate a block which nothing else keeps */
  id_vector parameters; /* that are returned */
  bool is_filled;       /* it puts more than a constant in such a block */
  id_vector others;     /* operations */
};

struct open_function {
  du_id *sets;                         /* by operation */
  du_id parameters;                    /* the first set; the one after the last is for its result */
  const struct result_parts *parts[2]; /* for any call, and for one that passes null first */
  bool is_being_split;
};

struct shared_solver {
  struct arena *arena, *scratch, *temporary; /* for the results, the solver, and one function */
  const struct linkage *linkage;
  const struct du_program *program;
  const struct body *bodies;
  struct types types;

  VECTOR(struct shared_object) objects;
  VECTOR(struct target) targets;
  VECTOR(struct shared_cell) cells;
  VECTOR(struct set) sets;
  VECTOR(struct rule) rules;
  VECTOR(struct index_step) steps;
  VECTOR(struct open_access) accesses;
  VECTOR(struct cause) causes;
  VECTOR(struct misfit) misfits;
  site_vector calls, sites;
  struct map object_ids, target_ids, cell_ids, step_ids, derived_sets, access_ids, pairs_seen;
  uint64_t entry_count;  /* in all sets */
  bool *has_strays;      /* by record: a field of it is named on a pointer from unseen code */
  id_vector *lost_views; /* by record: the targets that it was named on, in objects that are lost */

  struct open_function *functions;
  bool *runs;
  du_id **access_of;
  du_id *callbacks;
  pair_vector access_cells, access_users, callers, sources;
  id_vector results;

  VECTOR(struct late_rule) late_rules;
  id_vector changed;     /* sets */
  id_vector to_read;     /* functions that are reached, and have no rules yet */
  id_vector to_give_up;  /* objects */
  id_vector to_fill;     /* globals whose initialisers have yet to be read */
  id_vector fresh_cells; /* that are loaded, and have yet to meet the moves */
  pair_vector to_lose;   /* a target with its way of loss, and a cause */
};

static inline struct target *target_at(const struct shared_solver *solver, du_id id) {
  return &solver->targets.items[id];
}

static inline struct shared_object *shared_object_at(const struct shared_solver *solver, du_id id) {
  return &solver->objects.items[id];
}

static inline du_id add_cause(struct shared_solver *solver, enum cause_kind kind,
                              struct op_site site, du_id symbol) {
  PUSH(solver->arena, solver->causes,
       (struct cause){kind, site, symbol,
                      kind == CAUSE_ESCAPE || kind == CAUSE_VARARGS || kind == CAUSE_BYTES});
  return solver->causes.count - 1;
}

/* What has to happen only once for two ids. */
enum pairing { PAIR_VIEW, PAIR_FOREIGN, PAIR_CELL, PAIR_COPY, PAIR_SOURCE, PAIR_SLOT };

/* sets.c. Where a set may be DU_NONE, that is the empty one. */
bool is_new_pair(struct shared_solver *solver, enum pairing pairing, du_id a, du_id b);
du_id new_set(struct shared_solver *solver, du_id function);
void add_target(struct shared_solver *solver, du_id id, du_id target);
void add_unknown(struct shared_solver *solver, du_id set, du_id cause);
void add_rule(struct shared_solver *solver, du_id set, enum rule_kind kind, du_id to, du_id with);
void add_copy(struct shared_solver *solver, du_id from, du_id to);
void lose_later(struct shared_solver *solver, du_id target, enum loss loss, du_id cause);
/* From now on the object is unknown memory. */
void give_up_object(struct shared_solver *solver, du_id object, du_id function);

/* rules.c. The first applies the rules of one set that has changed. */
void propagate_set(struct shared_solver *solver, du_id set);
void apply_late_rule(struct shared_solver *solver);

/* pointers.c. The first three give the start of an object. */
du_id start_of_record(struct shared_solver *solver, du_id record);
du_id start_of_symbol(struct shared_solver *solver, du_id symbol);
/* Of a variable or an allocation, which has an object of its own unless it is a record. */
du_id start_of_site(struct shared_solver *solver, struct op_site site, bool is_variable,
                    du_id record);
void fill_global(struct shared_solver *solver, du_id symbol);
du_id target_of_reference(struct shared_solver *solver, du_id reference);
du_id target_in_field(struct shared_solver *solver, du_id id, du_id field);
du_id target_in_any_element(struct shared_solver *solver, du_id id, du_id record);
void apply_field(struct shared_solver *solver, du_id from, const struct rule *rule, du_id target);
void apply_index(struct shared_solver *solver, du_id from, const struct rule *rule, du_id id);
/* Takes a field that no target fits at its offset after all. False if there is none. */
bool admit_misfits(struct shared_solver *solver);
/* Unseen code may hand the target back as a pointer to the record. */
void lose_view(struct shared_solver *solver, du_id record, du_id target);

/* cells.c */
du_id cell_for(struct shared_solver *solver, du_id object, const struct region *region,
               du_id field);
/* The set of the pointers that a read of the cell gives. */
du_id read_cell(struct shared_solver *solver, du_id id);
void apply_access(struct shared_solver *solver, du_id id, du_id target);
void apply_move(struct shared_solver *solver, du_id set, const struct rule *rule, du_id target);
void add_move(struct shared_solver *solver, struct move move);
void meet_moves(struct shared_solver *solver, du_id cell);

/* losses.c */
void lose_next(struct shared_solver *solver);
/* Unseen code has the range, and may read it whatever its type. */
void expose_region(struct shared_solver *solver, du_id object, const struct region *region,
                   du_id cause);

/* values.c */
du_id access_for(struct shared_solver *solver, struct op_site site, bool moves);
du_id set_of(struct shared_solver *solver, du_id function, du_id op);
du_id field_set(struct shared_solver *solver, du_id base, du_id field, du_id function);
/* An access that only names cells. */
du_id add_probe(struct shared_solver *solver, du_id address, uint64_t bits, du_id field);
/* Adds one for the member or variable, if the operation is the address of one. */
void probe_address(struct shared_solver *solver, du_id function, du_id id);
/* Makes the sets that its callers need. */
void prepare_function(struct shared_solver *solver, du_id function);
/* The start of what an allocation, or a call of an allocating function, gives. */
du_id start_of_allocation(struct shared_solver *solver, struct op_site site);

/* operations.c */
void read_function(struct shared_solver *solver, du_id function);

/* calls.c */
void reach_function(struct shared_solver *solver, du_id function);
void enter_from_outside(struct shared_solver *solver, du_id symbol, du_id cause);
void read_call(struct shared_solver *solver, struct op_site site);
void apply_called(struct shared_solver *solver, struct op_site site, du_id target);

/* results.c */
/* `site` is the call, or has no operation. */
const struct result_parts *result_parts_of(struct shared_solver *solver, du_id function,
                                           struct op_site site);

/* tables.c */
void find_table_slots(struct shared_solver *solver, struct shared *shared);

#endif
