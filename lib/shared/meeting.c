#include "shared/shared.h"

enum { MAX_STORE_EFFORT = 2000 };

struct meeting meeting_new(struct arena *arena, const struct shared *shared) {
  return (struct meeting){arena, shared, NEW(arena, uint32_t, 2 * (size_t)shared->cell_count),
                          NEW(arena, uint32_t, shared->cells.size), .round = 1};
}

/* A cell is first one whose overlaps are wanted, and then one of those overlaps. */
static bool is_new(struct meeting *meeting, du_id cell, bool as_overlap) {
  uint32_t *round = &meeting->cell_rounds[2 * (size_t)cell + as_overlap];
  bool found = *round != meeting->round;
  *round = meeting->round;
  return found;
}

static void add_cells(struct meeting *meeting, struct id_list cells) {
  for (uint32_t i = 0; i < cells.count; i++)
    if (is_new(meeting, cells.items[i], false))
      PUSH(meeting->arena, meeting->pending, cells.items[i]);
}

static void add_sites(struct meeting *meeting, du_id cell, bool writes) {
  const struct shared *shared = meeting->shared;
  struct id_list accesses = related(&shared->touched_by, cell);
  FOR_EACH_ID(id, accesses) {
    if (shared->accesses[id].writes != writes || shared->accesses[id].moves ||
        meeting->access_rounds[id] == meeting->round)
      continue;
    meeting->access_rounds[id] = meeting->round;
    FOR_EACH_RELATED(&shared->users, id, user)
      PUSH(meeting->arena, meeting->found, shared->sites[user]);
  }
}

/* A cell that is moved to is read in place of its source, whatever else overlaps it. */
static const struct cause *note_reader(struct meeting *meeting, du_id first) {
  const struct shared *shared = meeting->shared;
  const struct cause *cause = NULL;
  if (is_new(meeting, first, true))
    PUSH(meeting->arena, meeting->pending, first);
  while (meeting->pending.count) {
    du_id cell = POP(meeting->pending);
    add_sites(meeting, cell, false);
    cause = graver_cause(cause, cause_at(shared, shared->exposure[cell]));
    FOR_EACH_RELATED(&shared->copies, cell, copy)
      if (is_new(meeting, copy, true))
        PUSH(meeting->arena, meeting->pending, copy);
  }
  return cause;
}

const struct cause *find_loads(struct meeting *meeting, du_id access) {
  const struct shared *shared = meeting->shared;
  meeting->found.count = 0;
  const struct cause *cause = NULL;
  FOR_EACH_RELATED(&shared->cells, access, cell)
    FOR_EACH_RELATED(&shared->overlaps, cell, overlap)
      cause = graver_cause(cause, note_reader(meeting, overlap));
  return graver_cause(cause, cause_at(shared, shared->accesses[access].unknown));
}

bool find_stores(struct meeting *meeting, du_id access, uint32_t limit) {
  const struct shared *shared = meeting->shared;
  meeting->found.count = 0;
  uint32_t effort = 0;
  add_cells(meeting, related(&shared->cells, access));
  while (meeting->pending.count) {
    du_id cell = POP(meeting->pending);
    add_cells(meeting, related(&shared->sources, cell));
    FOR_EACH_RELATED(&shared->overlaps, cell, overlap) {
      if (!is_new(meeting, overlap, true))
        continue;
      effort += 1 + related(&shared->touched_by, overlap).count;
      if (effort <= MAX_STORE_EFFORT)
        add_sites(meeting, overlap, true);
      if (effort > MAX_STORE_EFFORT || meeting->found.count > limit) {
        meeting->pending.count = 0;
        return false;
      }
    }
  }
  return true;
}
