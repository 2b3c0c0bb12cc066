/* What is known of a few related values at each block. A pack is solved when it is first asked for,
 * so the cost follows the questions and not the size of the function.
 *
 * The variables of every form here are values. One that is in no pack, or that may have wrapped
 * around, stands for itself. */
#ifndef DU_NUMERIC_PACK_H
#define DU_NUMERIC_PACK_H

#include "numeric/domain.h"
#include "numeric/numbers.h"

enum { MAX_MEMBERS = 10 };

struct pack {
  du_id members[MAX_MEMBERS]; /* in increasing order */
  uint32_t count;
  const struct domain *domain;
  const void **states; /* by block; null itself if the budget ran out */
};

/* One pack at one point. */
struct outlook {
  const struct numbers *numbers;
  const struct pack *pack;
  const void *state; /* null if nothing is known */
  bool unreachable;
};

/* At a block that the seeds dominate: what is known of them, and of what decides them. */
struct outlook outlook_at(struct numbers *numbers, const du_id *seeds, uint32_t count, du_id block);
struct outlook outlook_elsewhere(const struct outlook *outlook, du_id block);

/* The value as a sum of phis, leaves and operations that are not linear. Never invalid. */
struct linear form_of(const struct outlook *outlook, du_id value);
struct interval bounds_of(const struct outlook *outlook, const struct linear *form);

/* The rest is for the files of this stage. */

enum reading {
  READ_MEMBERS = 1 << 0, /* a sum that is in the pack stands for itself */
  READ_LOW = 1 << 1,     /* it has not wrapped below zero */
};
struct linear read_value(const struct outlook *outlook, du_id value, unsigned reading);
/* The operation on the forms of its operands. Invalid if it is not linear, or may wrap around. */
struct linear read_operation(const struct outlook *outlook, du_id value, unsigned reading);
/* What its operands alone say of the value. */
struct interval bounds_by_operands(const struct outlook *outlook, du_id value);
/* The form over the domain's variables. What is in no pack is added to `rest`. */
struct linear in_pack(const struct outlook *outlook, const struct linear *form,
                      struct interval *rest);
/* Its variable in the domain, or DU_NONE. */
du_id member_index(const struct pack *pack, du_id value);

const void **solve_pack(struct numbers *numbers, const struct pack *pack);

#endif
