/* The integers and addresses of one function, in SSA form: each value is a constant, a leaf about
 * which nothing is known, a phi, or an operation on earlier values. Equal operations are one value.
 * An address is a number of bytes. Nothing here knows of memory or of usage. */
#ifndef DU_NUMERIC_NUMBERS_H
#define DU_NUMERIC_NUMBERS_H

#include "flow/loops.h"
#include "numeric/linear.h"
#include "sil/kinds.h"
#include "support/map.h"

enum value_kind { VALUE_CONSTANT, VALUE_LEAF, VALUE_PHI, VALUE_OPERATION };

struct value {
  enum value_kind kind;
  enum du_expr_kind operation; /* DU_INDEX is a plus b times `number` */
  struct du_type type;
  du_id a, b;      /* of a phi: its first input, and how many it has */
  du_id block;     /* where it gets a new value */
  du_id tag;       /* the builder's own */
  bool is_count;   /* it counts things that exist, and so is far below 2^64 */
  bool starts_low; /* a phi whose first value has not wrapped below zero */
  bool is_bounded; /* a leaf that lies from `least` to `most` */
  int32_t least, most;
  wide number;
};

struct phi_input {
  du_id source; /* a block */
  du_id value;
  du_id tag; /* the builder's own */
};

/* What holds on entering a block: `left` + `gap` stands in the relation to `right`. */
struct condition {
  enum du_expr_kind relation; /* from DU_EQUAL to DU_LESS_EQUAL, or 0 if there is none */
  du_id left, right;
  wide gap;
  bool right_is_low; /* it has not wrapped below zero */
  du_id tag;         /* the builder's own */
};

struct numbers {
  struct arena *arena;
  struct arena *scratch; /* emptied whenever a pack is solved */
  struct budget *budget;
  struct loops loops;
  VECTOR(struct value) values;
  VECTOR(struct phi_input) inputs;
  struct condition *conditions; /* by block */
  struct relation tests;        /* by phi: the blocks whose condition mentions it */
  struct map interned, pack_ids;
  VECTOR(const struct pack *) packs;
};

void numbers_init(struct numbers *numbers, struct arena *arena, struct arena *scratch,
                  const struct cfg *cfg, struct budget *budget);

static inline struct value *value_at(const struct numbers *numbers, du_id value) {
  return &numbers->values.items[value];
}

du_id add_constant(struct numbers *numbers, struct du_type type, wide number);
du_id add_leaf(struct numbers *numbers, enum value_kind kind, struct du_type type, du_id block);
/* `b` is DU_NONE for a cast. */
du_id add_operation(struct numbers *numbers, enum du_expr_kind operation, struct du_type type,
                    du_id a, du_id b);
/* As the value is stored in, or read as, another type. DU_NONE if it is, or the result is not
 * known. */
du_id add_conversion(struct numbers *numbers, du_id value, struct du_type type);
du_id add_index(struct numbers *numbers, du_id address, du_id index, wide scale);
/* Control enters the block only if the value is, or is not, zero. */
void add_condition(struct numbers *numbers, du_id block, du_id value, bool holds, du_id tag);
/* Comes after all phis and conditions. Values may still be added. */
void numbers_finish(struct numbers *numbers);

/* All that the value can be, whatever the program does. */
struct interval limits_of(const struct value *value);
/* What is left when constants are taken off, which are added to `offset`. They may wrap around. */
du_id without_offset(const struct numbers *numbers, du_id id, wide *offset);

/* A phi that has one first value, and changes by one step on each way round its loop. */
struct induction {
  const struct phi_input *start; /* null if it has no single first value */
  wide step;                     /* 0 if it has no single step */
};
struct induction induction_of(const struct numbers *numbers, du_id id);
/* What is left of an address without its indexes and the steps of loops. It may be DU_NONE. */
du_id root_of_address(const struct numbers *numbers, du_id id);
/* For a counter that its loop does not test: one of that loop that it does test. Else DU_NONE. */
du_id loop_counter_of(struct numbers *numbers, du_id phi);

#endif
