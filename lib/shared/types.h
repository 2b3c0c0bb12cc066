/* What the types of records allow: which may lie where another does, and which only analysed code
 * can read. */
#ifndef DU_SHARED_TYPES_H
#define DU_SHARED_TYPES_H

#include "values/linkage.h"

struct types {
  struct arena *arena;
  const struct du_program *program;
  struct map containment;
  bool *is_own; /* by record: only code that names its fields reads them, and all that was seen */
  bool *holds_own; /* by record: it is such a one, or has one inside */
};

struct types types_of(struct arena *arena, const struct linkage *linkage);

/* Whether a program with no undefined behaviour may name the field on a pointer to `pointee`, in an
 * object of record `whole`. `pointee` is DU_NONE for a scalar. */
bool may_name_field(struct types *types, du_id whole, du_id pointee, du_id field);
/* Whether two scalar fields may be the same memory, wherever their records lie. */
bool fields_may_alias(const struct types *types, du_id a, du_id b);

#endif
