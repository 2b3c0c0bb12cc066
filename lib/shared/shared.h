/* Which loads can see a store, and whether unseen code can, settled once for the linked program.
 *
 * The summaries of `objects/` know order and identity, and give up on memory that a global, a
 * thread or a large structure leads to. This analysis knows neither, and follows all memory: it is
 * inclusion-based, with one object for each global and one for all other objects of one record. */
#ifndef DU_SHARED_SHARED_H
#define DU_SHARED_SHARED_H

#include "values/body.h"

struct op_site {
  du_id function, op;
};
typedef VECTOR(struct op_site) site_vector;

enum cause_kind {
  CAUSE_CALL,     /* the site calls code that is not seen */
  CAUSE_ESCAPE,   /* there a pointer becomes a number, or is handed to a library */
  CAUSE_VARARGS,  /* there it is a variable argument */
  CAUSE_BYTES,    /* there memory that holds it is read or written as data */
  CAUSE_VISIBLE,  /* unseen code can name `symbol` */
  CAUSE_CALLBACK, /* unseen code calls the site's function */
  CAUSE_STORE,    /* there it is stored through a pointer that comes from unseen code */
  CAUSE_LIMIT,    /* a pointer there may lead to more places than are followed */
};

/* Why memory is open to unseen code, or why a pointer may lead anywhere. */
struct cause {
  enum cause_kind kind;
  struct op_site site; /* either part may be DU_NONE */
  du_id symbol;
  bool as_bytes; /* the program itself may read the memory as bytes that way, or have that done */
};

/* The one that leaves less hope. Either may be null. */
static inline const struct cause *graver_cause(const struct cause *a, const struct cause *b) {
  return !a || (b && b->as_bytes && !a->as_bytes) ? b : a;
}

/* All the loads, or all the stores, of one size through one pointer. */
struct shared_access {
  du_id unknown; /* a cause, if the pointer may also lead to memory that is not followed */
  du_id field;   /* the last that the pointer names, or DU_NONE */
  bool writes;
  bool moves; /* a load whose bytes are only stored elsewhere, where they are read in their turn */
};

/* A global or a field that a table gives the address or the offset of. */
struct table_slot {
  du_id symbol, field; /* one may be DU_NONE */
  du_id access;
};

/* A cell is a region of an object that some access touches. Cells may overlap. */
struct shared {
  const bool *runs; /* by function: whether main or a library can call it */
  const bool
      *is_open_to_others;  /* by symbol, or null: the rest of an open program may use it too */
  const du_id *callbacks;  /* by function: a cause, if unseen code can call it */
  du_id *const *access_of; /* by function that runs, and by load, store or address of a member or a
                              variable that is handed on */
  const struct shared_access *accesses;
  const struct cause *causes;
  const struct op_site *sites;
  const struct table_slot *slots;
  uint32_t cell_count, slot_count;

  struct relation cells, users;    /* by access: its cells, and its sites */
  struct relation callers;         /* by function: the sites that call it */
  struct relation overlaps;        /* by cell, itself included */
  struct relation sources, copies; /* by cell: those that it is moved from, and moved to */
  struct relation touched_by;      /* by cell: accesses */
  const du_id *exposure;           /* by cell: a cause, if unseen code may read it */
  struct id_list results;          /* the accesses for what functions return by value */
};

/* Where an open program's runs begin. */
enum shared_roots { FROM_MAIN, FROM_ALL_VISIBLE };

/* The result lives in `arena`; the other two may be freed afterwards. */
struct shared shared_of(struct arena *arena, struct arena *scratch, struct arena *temporary,
                        const struct linkage *linkage, const struct body *bodies,
                        enum shared_roots roots);

/* Whether the function may also run in ways that its accesses do not show. */
static inline bool runs_for_others(const struct shared *shared,
                                   const struct du_function *function) {
  return shared->is_open_to_others && shared->is_open_to_others[function->symbol];
}

/* DU_NONE if the operation never runs, or no pointer reaches it. */
static inline du_id access_at(const struct shared *shared, du_id function, du_id op) {
  du_id access = shared->runs[function] ? shared->access_of[function][op] : DU_NONE;
  return access != DU_NONE && (related(&shared->cells, access).count ||
                               shared->accesses[access].unknown != DU_NONE)
             ? access
             : DU_NONE;
}

static inline const struct cause *cause_at(const struct shared *shared, du_id cause) {
  return cause == DU_NONE ? NULL : &shared->causes[cause];
}

/* Walks from accesses to those that meet them. A round visits each cell and access once. */
struct meeting {
  struct arena *arena;
  const struct shared *shared;
  uint32_t *cell_rounds, *access_rounds;
  uint32_t round;
  id_vector pending;
  site_vector found; /* by the last question, and not before it in this round */
};

struct meeting meeting_new(struct arena *arena, const struct shared *shared);
static inline void next_round(struct meeting *meeting) { meeting->round++; }
/* Finds the loads that may read what the access writes. Gives a cause if unseen code may too. */
const struct cause *find_loads(struct meeting *meeting, du_id access);
/* Finds the stores that may have written what it reads. False if it stopped before the last, having
 * found more than `limit` or searched too long. */
bool find_stores(struct meeting *meeting, du_id access, uint32_t limit);

#endif
