/* The cells that accesses touch, and the pointers that pass from one to another. */
#include "objects/region_math.h"
#include "shared/solver.h"

enum {
  MAX_CELLS_IN_RECORD = 4096,
  MAX_CELLS_IN_OTHER = 512,
  RECORD_OVERLAPS = 4096,
  OTHER_OVERLAPS = 64,
  OVERLAPS_PER_CELL = 12,
  MAX_MOVE_DEPTH = 4,
  MAX_MOVE_PAIRS = 64,
};

/* Stands for a field in a load of a table of virtual functions, which lies in none. */
#define TAG_FIELD (DU_NONE - 1)

static struct shared_cell *cell_at(const struct shared_solver *solver, du_id id) {
  return &solver->cells.items[id];
}

/* Where an offset is not known, the types of the two accesses still tell them apart. */
static bool overlap(const struct shared_solver *solver, const struct shared_cell *a,
                    const struct shared_cell *b) {
  if (!region_overlaps(&a->region, &b->region))
    return false;
  bool is_vague = (!a->region.stride && !region_is_exact(&a->region)) ||
                  (!b->region.stride && !region_is_exact(&b->region));
  if (!is_vague || a->field == DU_NONE || b->field == DU_NONE || a->field == b->field)
    return true;
  return a->field != TAG_FIELD && b->field != TAG_FIELD &&
         fields_may_alias(&solver->types, a->field, b->field);
}

static void connect_cells(struct shared_solver *solver, du_id a, du_id b) {
  PUSH(solver->scratch, cell_at(solver, a)->overlaps, b);
  if (cell_at(solver, a)->loaded != DU_NONE)
    add_rule(solver, cell_at(solver, b)->stored, RULE_COPY, cell_at(solver, a)->loaded, DU_NONE);
}

du_id cell_for(struct shared_solver *solver, du_id object, const struct region *region,
               du_id field) {
  const int64_t parts[] = {object,         field,         region->start, region->end,
                           region->stride, region->phase, region->width};
  uint64_t key = hash_bytes(parts, sizeof parts);
  for (du_id known; (known = map_get(&solver->cell_ids, key)) != DU_NONE; key++)
    if (cell_at(solver, known)->object == object && cell_at(solver, known)->field == field &&
        region_equal(&cell_at(solver, known)->region, region))
      return known;
  const struct shared_object *owner = shared_object_at(solver, object);
  const struct region whole = WHOLE_REGION;
  uint32_t count = owner->cells.count;
  if ((owner->given_up != DU_NONE ||
       count >= (owner->record == DU_NONE ? MAX_CELLS_IN_OTHER : MAX_CELLS_IN_RECORD)) &&
      !(field == DU_NONE && region_equal(region, &whole)))
    return cell_for(solver, object, &whole, DU_NONE);
  du_id id = *map_slot(solver->scratch, &solver->cell_ids, key) = solver->cells.count;
  du_id stored = new_set(solver, DU_NONE);
  PUSH(solver->scratch, solver->cells,
       (struct shared_cell){*region, object, field, stored, DU_NONE, .exposure = DU_NONE});
  PUSH(solver->scratch, shared_object_at(solver, object)->cells, id);
  connect_cells(solver, id, id);
  for (uint32_t i = 0; i < count; i++) {
    du_id other = shared_object_at(solver, object)->cells.items[i];
    if (overlap(solver, cell_at(solver, id), cell_at(solver, other))) {
      connect_cells(solver, id, other);
      connect_cells(solver, other, id);
      shared_object_at(solver, object)->overlap_count++;
    }
  }
  if (shared_object_at(solver, object)->overlap_count >
      OVERLAPS_PER_CELL * count +
          (owner->record != DU_NONE && !owner->foreign_views ? RECORD_OVERLAPS : OTHER_OVERLAPS))
    give_up_object(solver, object, DU_NONE);
  return id;
}

du_id read_cell(struct shared_solver *solver, du_id id) {
  if (cell_at(solver, id)->loaded != DU_NONE)
    return cell_at(solver, id)->loaded;
  du_id loaded = cell_at(solver, id)->loaded = new_set(solver, DU_NONE);
  for (uint32_t i = 0; i < cell_at(solver, id)->overlaps.count; i++)
    add_rule(solver, cell_at(solver, cell_at(solver, id)->overlaps.items[i])->stored, RULE_COPY,
             loaded, DU_NONE);
  PUSH(solver->scratch, solver->fresh_cells, id);
  return loaded;
}

/* The scalar field that the access stays within. An array may be room for anything. */
static du_id field_of_access(const struct shared_solver *solver, const struct open_access *access,
                             const struct target *target) {
  if (access->is_tag)
    return TAG_FIELD;
  const struct du_field *field =
      target->field == DU_NONE ? NULL : field_at(solver->program, target->field);
  bool is_array =
      field && field->flags & DU_ARRAY &&
      !is_string_record(solver->program, solver->program->fields.items[target->field].owner);
  return field && field->record == DU_NONE && !is_array && access->bits <= field->bits &&
                 (access->bits || field->flags & DU_ARRAY)
             ? target->field
             : DU_NONE;
}

static du_id cause_of_bytes(struct shared_solver *solver, du_id id) {
  struct open_access *access = &solver->accesses.items[id];
  if (access->cause == DU_NONE)
    access->cause = add_cause(solver, CAUSE_BYTES, access->site, DU_NONE);
  return access->cause;
}

static void access_unknown(struct shared_solver *solver, du_id id) {
  struct open_access *access = &solver->accesses.items[id];
  access->shown.unknown = solver->sets.items[access->address].unknown;
  if (access->value == DU_NONE)
    return;
  if (access->shown.writes)
    add_rule(solver, access->value, RULE_LOSE, LOSS_OF_BYTES,
             add_cause(solver, CAUSE_STORE, access->site, DU_NONE));
  else
    add_unknown(solver, access->value, access->shown.unknown);
}

void apply_access(struct shared_solver *solver, du_id id, du_id target_id) {
  if (target_id == UNKNOWN_TARGET) {
    access_unknown(solver, id);
    return;
  }
  const struct open_access access = solver->accesses.items[id];
  const struct target target = *target_at(solver, target_id);
  const struct region size = region_of_size(access.bits);
  const struct region region = region_at(&target.at, &size);
  du_id cell = cell_for(solver, target.object, &region, field_of_access(solver, &access, &target));
  if (!is_new_pair(solver, PAIR_CELL, id, cell))
    return;
  PUSH(solver->scratch, solver->access_cells, (struct pair){id, cell});
  if (access.shown.writes) {
    add_copy(solver, access.value, cell_at(solver, cell)->stored);
    if (access.is_raw)
      add_unknown(solver, cell_at(solver, cell)->stored, cause_of_bytes(solver, id));
  } else if (access.is_raw && !cell_at(solver, cell)->is_read_raw) {
    cell_at(solver, cell)->is_read_raw = true;
    add_rule(solver, read_cell(solver, cell), RULE_LOSE, LOSS_OF_BYTES, cause_of_bytes(solver, id));
  } else if (!access.shown.moves) {
    add_copy(solver, read_cell(solver, cell), access.value);
  }
}

/* The bits of the cell, measured from where a move starts. */
static struct region part_of_move(const struct region *cell, const struct position *to,
                                  uint32_t bits) {
  struct region part = region_of_size(bits);
  if (to->inner || (!cell->stride && !region_is_exact(cell)))
    return part;
  part.stride = gcd(cell->stride, to->stride);
  if (part.stride) {
    part.phase = (cell->stride ? cell->phase : cell->start) - to->offset;
    part.width = cell->stride ? cell->width : cell->end - cell->start;
  } else {
    part.start = greater(0, cell->start - to->offset);
    part.end = lesser(part.end, cell->end - to->offset);
  }
  return region_normalised(part);
}

static void follow_move(struct shared_solver *solver, du_id id, struct move move) {
  const struct shared_cell cell = *cell_at(solver, id);
  const struct target to = *target_at(solver, move.to);
  const struct target from = *target_at(solver, move.from);
  struct region part = region_of_size(move.bits);
  const struct region written = region_at(&to.at, &part);
  if (!region_overlaps(&written, &cell.region))
    return;
  if (cell.depth < MAX_MOVE_DEPTH || cell.object != from.object)
    part = part_of_move(&cell.region, &to.at, move.bits);
  if (region_is_empty(&part))
    return;
  const struct region read = region_at(&from.at, &part);
  uint32_t count = solver->cells.count;
  du_id source = cell_for(solver, from.object, &read, DU_NONE);
  if (source >= count)
    cell_at(solver, source)->depth = cell.depth < MAX_MOVE_DEPTH ? cell.depth + 1 : MAX_MOVE_DEPTH;
  if (source == id || !is_new_pair(solver, PAIR_SOURCE, id, source))
    return;
  PUSH(solver->scratch, solver->sources, (struct pair){id, source});
  add_rule(solver, read_cell(solver, source), RULE_COPY, cell.loaded, DU_NONE);
}

void meet_moves(struct shared_solver *solver, du_id cell) {
  du_id object = cell_at(solver, cell)->object;
  for (uint32_t i = 0; i < shared_object_at(solver, object)->moves.count; i++)
    follow_move(solver, cell, shared_object_at(solver, object)->moves.items[i]);
}

void add_move(struct shared_solver *solver, struct move move) {
  if (move.from == move.to && position_is_exact(&target_at(solver, move.to)->at))
    return;
  du_id id = target_at(solver, move.to)->object;
  struct shared_object *object = shared_object_at(solver, id);
  for (uint32_t i = 0; i < object->moves.count; i++)
    if (object->moves.items[i].from == move.from && object->moves.items[i].to == move.to &&
        object->moves.items[i].bits == move.bits)
      return;
  PUSH(solver->scratch, object->moves, move);
  for (uint32_t i = 0, count = object->cells.count; i < count; i++) {
    du_id cell = shared_object_at(solver, id)->cells.items[i];
    if (cell_at(solver, cell)->loaded != DU_NONE)
      follow_move(solver, cell, move);
  }
}

/* The load then reads all its bytes, and the store gets all the pointers among them. */
static void stop_moving(struct shared_solver *solver, du_id load) {
  const struct open_access access = solver->accesses.items[load];
  solver->accesses.items[load].shown.moves = false;
  for (uint32_t i = 0; i < solver->sets.items[access.address].done; i++) {
    du_id id = solver->sets.items[access.address].targets.items[i];
    if (id == UNKNOWN_TARGET)
      continue;
    const struct target target = *target_at(solver, id);
    const struct region size = region_of_size(access.bits);
    const struct region region = region_at(&target.at, &size);
    add_copy(solver,
             read_cell(solver, cell_for(solver, target.object, &region,
                                        field_of_access(solver, &access, &target))),
             access.value);
  }
}

void apply_move(struct shared_solver *solver, du_id set, const struct rule *rule, du_id target) {
  const struct open_access load = solver->accesses.items[rule->to];
  du_id to = solver->accesses.items[rule->with].address;
  if (!load.shown.moves)
    return;
  if (solver->sets.items[to].unknown != DU_NONE ||
      (uint64_t)solver->sets.items[load.address].targets.count *
              solver->sets.items[to].targets.count >
          MAX_MOVE_PAIRS) {
    stop_moving(solver, rule->to);
    return;
  }
  for (int side = 0; side < 2 && target != UNKNOWN_TARGET; side++) {
    if (set != (side ? to : load.address))
      continue;
    du_id others = side ? load.address : to;
    for (uint32_t i = 0; i < solver->sets.items[others].done; i++) {
      du_id other = solver->sets.items[others].targets.items[i];
      if (other != UNKNOWN_TARGET)
        add_move(solver, (struct move){side ? other : target, side ? target : other, load.bits});
    }
  }
}
