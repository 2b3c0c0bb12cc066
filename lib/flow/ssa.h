/* Finds the one definition that reaches each access of a slot, and adds phis where several meet.
 * A slot is whatever the caller tells apart: a variable, or a cell of memory. */
#ifndef DU_FLOW_SSA_H
#define DU_FLOW_SSA_H

#include "flow/cfg.h"

struct ssa_access {
  du_id block, slot;
  bool defines;
};

/* A definition is SSA_ENTRY for the value that a slot has on entry, the index of an access that
 * defines it, or the number of accesses plus the index of a phi. */
#define SSA_ENTRY DU_NONE

struct ssa {
  du_id *reaching; /* by access: the definition just before it, whether or not it defines */
  uint32_t phi_count;
  du_id *phi_slots, *phi_blocks;
  struct relation phi_operands; /* by phi: definitions; one may appear more than once */
  struct relation phi_sources;  /* from ssa_by_edge_of: the predecessor that brings each operand */
};

/* The accesses of one block are adjacent and in order, and all blocks with accesses are reachable.
 * A slot that is never read gets phis too, so that `reaching` tells what a definition overwrites.
 * Meaningless if the budget runs out. */
struct ssa ssa_of(struct arena *arena, const struct cfg *cfg, const struct ssa_access *accesses,
                  uint32_t access_count, uint32_t slot_count, struct budget *budget);
/* As ssa_of, with one operand for each edge. */
struct ssa ssa_by_edge_of(struct arena *arena, const struct cfg *cfg,
                          const struct ssa_access *accesses, uint32_t access_count,
                          uint32_t slot_count, struct budget *budget);

#endif
