/* The numbers of each function, worked out when they are first asked for. Registers, and cells of
 * memory that are certainly one number, become values in SSA form.
 *
 * A store to an element of an array is taken to change no number that the function reads through
 * another pointer and does not set itself. */
#ifndef DU_RANGES_RANGES_H
#define DU_RANGES_RANGES_H

#include "numeric/pack.h"
#include "usage/usage.h"

/* What a leaf stands for, if that means something outside its function. */
enum role_kind {
  ROLE_PARAMETER, /* number `id` */
  ROLE_ENTRY,     /* what cell `id` held on entry */
  ROLE_SYMBOL,    /* the address of symbol `id` */
  ROLE_LOCAL,     /* the address of variable `id` */
  ROLE_FIRST,     /* the address of the first element of some block or container */
};

struct role {
  enum role_kind kind;
  du_id id;
};

struct tracked_cell {
  bool tracked;
  bool is_count, is_first; /* a part of a container */
  struct du_type type;
  du_id entry, exit; /* values; `exit` is DU_NONE if the function never returns */
};

/* A cell of a callee, at one call. */
struct passage {
  du_id before, after; /* the caller's values; DU_NONE where they are not known */
  du_id cell;          /* the caller's, if it gets `after` */
};

/* A value's tag is its role; that of a phi's input or of a condition is its operation. */
struct function_numbers {
  du_id function;
  struct numbers numbers;
  du_id *value_of; /* by operation, or DU_NONE */
  du_id *block_of; /* by operation */
  struct tracked_cell *cells;
  VECTOR(struct role) roles;
  VECTOR(struct passage) passages;
  struct map passage_ids; /* by binding and the callee's cell */
  struct map addresses;   /* by role */
};

struct ranges {
  struct arena *arena, *scratch;
  const struct usage *usage;
  const struct graph *graph;
  struct function_numbers **functions;
  struct budget *budgets; /* by function */
  bool *tried;
  uint32_t depth, nesting;     /* of numbers and of readers that are being worked out */
  bool *changed_unseen;        /* by symbol, once it is needed */
  bool *clobbers;              /* by function, likewise */
  struct map entry_reader_ids; /* by formal input */
  VECTOR(const struct readers *) entry_readers;
};

struct ranges ranges_new(struct arena *arena, struct arena *scratch, const struct usage *usage);
/* Null if its budget runs out, or it is being worked out already. */
struct function_numbers *numbers_of(struct ranges *ranges, du_id function);
/* Whether two operations or calls of one function are in the same loop, or both in none. */
bool runs_with(struct ranges *ranges, du_id node, du_id other);

/* Null if the value has none. */
static inline const struct role *role_of(const struct function_numbers *own, du_id value) {
  du_id tag = value_at(&own->numbers, value)->tag;
  return tag == DU_NONE ? NULL : &own->roles.items[tag];
}
static inline bool is_first_element(const struct function_numbers *own, du_id value) {
  const struct role *role = role_of(own, value);
  return role &&
         (role->kind == ROLE_FIRST || (role->kind == ROLE_ENTRY && own->cells[role->id].is_first));
}
/* Whether the value is made in a cycle that the block is in too. */
static inline bool changes_around(const struct function_numbers *own, du_id value, du_id block) {
  du_id cycle = own->numbers.loops.cycle[value_at(&own->numbers, value)->block];
  return cycle != DU_NONE && cycle == own->numbers.loops.cycle[block];
}
du_id with_role(struct function_numbers *own, du_id value, enum role_kind kind, du_id id);
/* The one value for an address that does not change during a call. */
du_id address_value(struct function_numbers *own, enum role_kind kind, du_id id);
/* Whether it follows from the parameters, and from memory as it was on entry. */
bool is_from_entry(const struct function_numbers *own, du_id value);

/* Whether it is the result, or what the function leaves in some cell. */
bool is_returned(const struct graph *graph, const struct function_numbers *own, du_id value);

/* One function at one call of another. */
struct call_view {
  const struct graph *graph;
  struct function_numbers *caller;
  const struct function_numbers *callee;
  du_id binding;
};

du_id call_op(const struct call_view *call);
/* A callee's value that is from its entry, as a value of the caller. Else DU_NONE. */
du_id import_value(const struct call_view *call, du_id value);
/* As import_value, but the first element of a block is one in the caller too. */
du_id returned_value(const struct call_view *call, du_id value);
/* The value of the caller that a callee's value becomes when the call returns, or DU_NONE. */
du_id returned_as(const struct call_view *call, du_id value);

#endif
