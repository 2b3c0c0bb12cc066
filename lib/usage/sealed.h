/* A field is sealed when only the loads that name it can read it, wherever its object gets to. So
 * no store to it matters until one of those loads does. */
#ifndef DU_USAGE_SEALED_H
#define DU_USAGE_SEALED_H

#include "objects/points_to.h"

/* By field. Null if the program has no private field. */
const bool *sealed_fields(struct arena *arena, const struct points_to *points_to);

/* Whether the operation is a step of an address, from the one at `a`. The elements of a container
 * count as a part of it. */
static inline bool is_address_step(const struct du_program *program, const struct op *ops,
                                   du_id id) {
  return ops[id].kind == OP_FIELD || ops[id].kind == OP_INDEX ||
         (ops[id].kind == OP_LOAD && ops[ops[id].a].kind == OP_FIELD &&
          field_at(program, ops[ops[id].a].id)->flags & DU_OWNS);
}

#endif
