/* Finds where one function reads and sets its slots: the registers, and then the tracked cells. */
#ifndef DU_RANGES_SLOTS_H
#define DU_RANGES_SLOTS_H

#include "flow/ssa.h"
#include "ranges/ranges.h"

enum touch_kind {
  TOUCH_READ,    /* the operation gives the slot's value */
  TOUCH_SET,     /* the slot gets the operation's `b` */
  TOUCH_SPOIL,   /* it gets a value that is not known */
  TOUCH_PASS,    /* a callee gets it in cell `inner` */
  TOUCH_RECEIVE, /* it gets what a callee leaves in cell `inner` */
  TOUCH_RETURN,  /* the function returns with it; there is no operation */
};

struct touch {
  enum touch_kind kind;
  du_id op;
  du_id binding, inner;
};

/* The two arrays lie side by side, in the order of the operations. */
struct touches {
  VECTOR(struct ssa_access) accesses;
  VECTOR(struct touch) all;
};

/* Also says which of the function's cells are tracked, and with what type. */
struct touches find_touches(struct ranges *ranges, struct function_numbers *own);
/* Once all values are there: gives ROLE_FIRST to more of them. */
void find_block_starts(struct ranges *ranges, struct function_numbers *own,
                       const struct body *body);

#endif
