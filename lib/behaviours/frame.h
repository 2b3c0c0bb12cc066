/* The few integers of a function that its numeric states are about, each in a slot. */
#ifndef DU_BEHAVIOURS_FRAME_H
#define DU_BEHAVIOURS_FRAME_H

#include "behaviours/spot.h"
#include "flow/loops.h"
#include "numeric/domain.h"

enum slot_kind {
  SLOT_ENTRY,    /* what slot `id` held on entry */
  SLOT_REGISTER, /* variable `id` */
  SLOT_SPOT,
  SLOT_TEMPORARY, /* the result of a call, or a value that is read before it changes */
  SLOT_SPARE,     /* holds what a callee leaves in a spot, until the call is over */
};

struct slot {
  enum slot_kind kind;
  du_id id;
  struct spot spot;
  struct du_type type;
  du_id entry; /* the slot of its value on entry: itself if it cannot change, or DU_NONE */
};

static inline bool is_scratch_slot(const struct slot *slot) {
  return slot->kind == SLOT_TEMPORARY || slot->kind == SLOT_SPARE;
}

/* A bit for each slot. */
typedef uint32_t slot_set;

/* What a call may write, other than its own variables. */
struct writes {
  VECTOR(struct spot) spots;
  bool anything; /* also what has no spot, or the world outside the program */
};

struct frame {
  du_id function;
  const struct memory *memory;
  struct spotter spotter;
  struct loops loops;
  struct writes writes;
  bool signed_wraps;
  bool trusts_only_locals; /* only locals that have not escaped get slots in memory */
  bool is_abnormal;        /* control may go on after a call in a way that no landing shows */

  struct slot slots[MAX_VARIABLES];
  struct interval limits[MAX_VARIABLES];
  uint32_t count;
  du_id result;    /* a slot, or DU_NONE */
  du_id *slot_of;  /* by operation: what it reads or writes, or DU_NONE */
  du_id *kept_in;  /* by operation: the slot that has its value where that is used, or DU_NONE */
  slot_set *known; /* by head of a loop: the slots that an invariant can name, and that matter */
};

/* By function; null where there is none yet. */
typedef struct frame *const *frame_table;

/* The frame has no slots yet. */
struct frame *frame_new(struct arena *arena, const struct points_to *points_to, du_id function);
/* Adds to the frame's writes. True if they have grown. */
bool find_writes(struct arena *arena, struct frame *frame, frame_table frames);
void choose_slots(struct arena *arena, struct arena *scratch, struct frame *frame,
                  frame_table frames);
/* Once it has its slots: fills in `kept_in`, with temporaries where needed; and `known`. */
void place_temporaries(struct arena *scratch, struct frame *frame);
void find_known_slots(struct arena *arena, struct arena *scratch, struct frame *frame);

/* Whether the variable is declared before the body of the loop with that opening. */
bool is_declared_by(const struct du_variable *variable, struct du_range loop);
/* Whether something else may go by the name there. */
bool is_hidden_at(const struct du_function *function, const char *name, struct du_range declared,
                  struct du_range loop);

/* The frame of the one function that the call runs, or null. */
const struct frame *frame_called(const struct frame *frame, frame_table frames, du_id call);
/* Whether all that the store can write is among the function's own variables. */
bool stays_in_locals(const struct frame *frame, const struct op *store);
/* DU_NONE if the frame is full, or the type is no integer. */
du_id add_slot(struct frame *frame, struct slot slot);
du_id slot_of_spot(const struct frame *frame, const struct spot *spot);
du_id slot_of_variable(const struct frame *frame, du_id variable);

/* The slots that a caller can speak of. */
slot_set entry_slots(const struct frame *frame);
slot_set parameter_slots(const struct frame *frame);
slot_set interface_slots(const struct frame *frame);

static inline const struct body *body_of_frame(const struct frame *frame) {
  return frame->spotter.body;
}

static inline slot_set only(du_id slot) { return slot == DU_NONE ? 0 : UINT32_C(1) << slot; }

#endif
