#include "ranges/slots.h"

#include "ranges/clobbers.h"

enum { MAX_TRACKED = 256 };

struct finder {
  struct ranges *ranges;
  struct function_numbers *own;
  const struct body *body;
  const struct memory *memory;
  const struct cells *cells;
  struct touches touches;
  id_vector shared; /* the tracked cells that others may reach */
  id_vector hit;
  du_id block;
};

/* No call shows what a callback writes, or a function that pools the globals. */
static void find_hidden_writes(struct ranges *ranges) {
  const struct points_to *points_to = ranges->graph->points_to;
  ranges->changed_unseen = NEW(ranges->arena, bool, program_of(ranges->graph)->symbols.count);
  FOR_EACH_ID(function, points_to->order) {
    const struct cells *cells = &ranges->graph->functions[function].cells;
    bool hides = points_to->reentrant[function] || points_to->memories[function].pooled;
    for (uint32_t k = 0; hides && k < cells->out_ports.count; k++) {
      const struct object *object = object_at(&points_to->memories[function],
                                              cells->all.items[cells->out_ports.items[k]].object);
      if (object->kind == OBJECT_GLOBAL)
        ranges->changed_unseen[object->id] = true;
    }
  }
}

static bool can_track(const struct finder *finder, const struct cell *cell) {
  const struct object *object = object_at(finder->memory, cell->object);
  if (object->escaped || object->many || !region_is_exact(&cell->region) ||
      cell->region.end - cell->region.start > 64)
    return false;
  if (object->kind != OBJECT_GLOBAL)
    return true;
  if (!finder->ranges->changed_unseen)
    find_hidden_writes(finder->ranges);
  return !finder->memory->pooled && !finder->ranges->changed_unseen[object->id] &&
         !finder->ranges->graph->points_to->escaped_globals[object->id];
}

/* The tracked cell that the access is certainly all of, or DU_NONE. Any that it may touch are left
 * in `hit`. */
static du_id find_cell(struct finder *finder, const struct targets *address,
                       const struct region *relative) {
  du_id exact = DU_NONE;
  finder->hit.count = 0;
  for (uint32_t i = 0; i < target_count(address); i++) {
    const struct pointer *pointer = &address->items[i];
    const struct region region = region_at(&pointer->at, relative);
    const du_id *first = &finder->cells->first[pointer->object];
    spend(finder->own->numbers.budget, (first[1] - first[0]) / 8);
    for (du_id id = first[0]; id < first[1]; id++) {
      const struct region *cell = &finder->cells->all.items[id].region;
      if (!finder->own->cells[id].tracked || !region_overlaps(cell, &region))
        continue;
      PUSH(finder->ranges->arena, finder->hit, id);
      if (address->count == 1 && position_is_exact(&pointer->at) && region_is_exact(relative) &&
          region_equal(cell, &region))
        exact = id;
    }
  }
  return exact;
}

static du_id cell_of_access(struct finder *finder, const struct op *op) {
  const struct region size = region_of_size(op->type.bits);
  return find_cell(finder, targets_of(finder->memory, op->a), &size);
}

static bool is_owning_field(const struct du_program *program, du_id field) {
  return field < program->fields.count && field_at(program, field)->flags & DU_OWNS;
}

/* The source's own accesses say best what a cell holds. A container's count follows its pointer. */
static void type_cells(struct finder *finder) {
  const struct du_program *program = program_of(finder->ranges->graph);
  for (const struct op *op = finder->body->ops; op < finder->body->ops + finder->body->op_count;
       op++) {
    bool accesses = (op->kind == OP_LOAD || op->kind == OP_STORE) && !(op->flags & OP_MODELLED);
    du_id id = accesses && is_number_type(op->type) ? cell_of_access(finder, op) : DU_NONE;
    if (id == DU_NONE)
      continue;
    const struct op *address = &finder->body->ops[op->a];
    struct tracked_cell *cell = &finder->own->cells[id];
    cell->type = op->type;
    cell->is_first |= address->kind == OP_FIELD && is_owning_field(program, address->id);
    cell->is_count |= address->kind == OP_FIELD && is_owning_field(program, address->id - 1);
  }
}

static bool holds_pointer(const struct object *object, const struct region *region) {
  for (uint32_t i = 0; i < object->accesses.count; i++)
    if ((object->accesses.items[i].stored || object->accesses.items[i].pointee != DU_NONE) &&
        region_overlaps(&object->accesses.items[i].region, region))
      return true;
  return false;
}

static void choose_cells(struct finder *finder) {
  uint32_t count = 0;
  for (du_id id = 0; id < finder->cells->all.count && count < MAX_TRACKED; id++) {
    const struct cell *cell = &finder->cells->all.items[id];
    if (!can_track(finder, cell))
      continue;
    const struct object *object = object_at(finder->memory, cell->object);
    uint32_t bits = (uint32_t)(cell->region.end - cell->region.start);
    enum du_type_kind kind = bits == 64 ? DU_UNSIGNED : DU_SIGNED;
    finder->own->cells[id] = (struct tracked_cell){
        true, .type = {holds_pointer(object, &cell->region) ? DU_POINTER : kind, bits}, DU_NONE,
        DU_NONE};
    if (cell->out_port != DU_NONE || cell->in_port != DU_NONE)
      PUSH(finder->ranges->arena, finder->shared, id);
    count++;
  }
  type_cells(finder);
}

static void touch_slot(struct finder *finder, du_id slot, struct touch touch) {
  bool defines =
      touch.kind == TOUCH_SET || touch.kind == TOUCH_SPOIL || touch.kind == TOUCH_RECEIVE;
  PUSH(finder->ranges->arena, finder->touches.accesses,
       (struct ssa_access){finder->block, slot, defines});
  PUSH(finder->ranges->arena, finder->touches.all, touch);
  spend(finder->own->numbers.budget, 1);
}

static void touch_cell(struct finder *finder, du_id cell, struct touch touch) {
  touch_slot(finder, finder->body->function->variable_count + cell, touch);
}

static bool is_container_part(const struct finder *finder, du_id cell) {
  return cell != DU_NONE &&
         (finder->own->cells[cell].is_count || finder->own->cells[cell].is_first);
}

/* A shared cell may be overwritten through another name for it. The inside of a container is
 * written only as such. */
static void spoil_aliases(struct finder *finder, du_id op, const struct targets *address,
                          const struct region *relative, bool reaches_containers) {
  bool is_element = !is_single_place(address, relative);
  FOR_EACH_ID(cell, finder->shared) {
    du_id own = finder->cells->all.items[cell].object;
    bool may_alias = false;
    if (is_element && finder->cells->all.items[cell].out_port == DU_NONE)
      continue;
    for (uint32_t k = 0; k < target_count(address); k++) {
      const struct object *other = object_at(finder->memory, address->items[k].object);
      may_alias |= address->items[k].object != own &&
                   (other->export_index != DU_NONE || other->escaped) &&
                   (is_symbolic(other) || is_symbolic(object_at(finder->memory, own)));
    }
    if (may_alias && (reaches_containers || !is_container_part(finder, cell)))
      touch_cell(finder, cell, (struct touch){TOUCH_SPOIL, op, DU_NONE, DU_NONE});
  }
}

static void touch_by_store(struct finder *finder, du_id id) {
  const struct op *op = &finder->body->ops[id];
  du_id exact = cell_of_access(finder, op);
  for (uint32_t i = 0; i < finder->hit.count; i++) {
    bool sets = finder->hit.items[i] == exact && !(op->flags & (OP_WEAK | OP_MODELLED));
    touch_cell(finder, finder->hit.items[i],
               (struct touch){sets ? TOUCH_SET : TOUCH_SPOIL, id, DU_NONE, DU_NONE});
  }
  const struct region size = region_of_size(op->type.bits);
  if (!is_stream_state(finder->body, op))
    spoil_aliases(finder, id, targets_of(finder->memory, op->a), &size,
                  is_container_part(finder, exact));
}

static const struct targets *actual_of(const struct finder *finder, const struct binding *binding,
                                       const struct cell *port) {
  const struct memory *callee = memory_of(finder->ranges->graph, binding->callee);
  return binding->actuals.items[object_at(callee, port->object)->export_index];
}

/* In `writers`: a cell that no port of the callee writes, or several do. */
#define NO_WRITER DU_NONE
#define MANY_WRITERS (DU_NONE - 1)

static void find_writers(struct finder *finder, const struct binding *binding, struct map *writers,
                         id_vector *written) {
  const struct cells *inner = &finder->ranges->graph->functions[binding->callee].cells;
  for (uint32_t i = 0; i < inner->shown_out; i++) {
    const struct cell *port = &inner->all.items[inner->out_ports.items[i]];
    const struct region region = port_region(port);
    du_id exact = find_cell(finder, actual_of(finder, binding, port), &region);
    for (uint32_t k = 0; k < finder->hit.count; k++) {
      du_id *writer = map_slot(finder->ranges->arena, writers, finder->hit.items[k]);
      if (*writer == NO_WRITER)
        PUSH(finder->ranges->arena, *written, finder->hit.items[k]);
      *writer = *writer == NO_WRITER && finder->hit.items[k] == exact ? inner->out_ports.items[i]
                                                                      : MANY_WRITERS;
    }
  }
}

static void touch_by_binding(struct finder *finder, du_id id, bool alone) {
  const struct binding *binding = &finder->memory->bindings.items[id];
  const struct cells *inner = &finder->ranges->graph->functions[binding->callee].cells;
  struct map writers = {0};
  id_vector written = {0};
  find_writers(finder, binding, &writers, &written);
  for (uint32_t i = 0; alone && i < inner->shown_in; i++) {
    du_id port = inner->in_ports.items[i];
    du_id cell = find_cell(finder, actual_of(finder, binding, &inner->all.items[port]),
                           &inner->all.items[port].region);
    if (cell != DU_NONE &&
        (map_get(&writers, cell) == NO_WRITER || map_get(&writers, cell) == port))
      touch_cell(finder, cell, (struct touch){TOUCH_PASS, binding->call, id, port});
  }
  for (uint32_t i = 0; i < inner->shown_out; i++) {
    const struct cell *port = &inner->all.items[inner->out_ports.items[i]];
    spoil_aliases(finder, binding->call, actual_of(finder, binding, port), &port->region, true);
  }
  for (uint32_t i = 0; i < written.count; i++) {
    du_id port = alone ? map_get(&writers, written.items[i]) : MANY_WRITERS;
    touch_cell(finder, written.items[i],
               (struct touch){port == MANY_WRITERS ? TOUCH_SPOIL : TOUCH_RECEIVE, binding->call, id,
                              port});
  }
}

static void touch_by_call(struct finder *finder, du_id op) {
  const struct memory *memory = finder->memory;
  for (du_id id = map_get(&memory->first_binding, op); id != DU_NONE;
       id = memory->bindings.items[id].next)
    touch_by_binding(finder, id, only_binding(memory, op) == id);
}

static void spoil_symbolic(struct finder *finder, du_id op) {
  for (uint32_t i = 0; i < finder->shared.count; i++)
    if (is_symbolic(
            object_at(finder->memory, finder->cells->all.items[finder->shared.items[i]].object)))
      touch_cell(finder, finder->shared.items[i],
                 (struct touch){TOUCH_SPOIL, op, DU_NONE, DU_NONE});
}

static void touch_by_op(struct finder *finder, du_id id) {
  const struct op *op = &finder->body->ops[id];
  struct touch touch = {TOUCH_READ, id, DU_NONE, DU_NONE};
  if (op->kind == OP_ASSIGN)
    touch.kind = op->flags & OP_WEAK ? TOUCH_SPOIL : TOUCH_SET;
  if ((op->kind == OP_READ || op->kind == OP_ASSIGN) && is_number_type(op->type))
    touch_slot(finder, op->id, touch);
  du_id cell =
      op->kind == OP_LOAD && !(op->flags & OP_MODELLED) ? cell_of_access(finder, op) : DU_NONE;
  if (cell != DU_NONE)
    touch_cell(finder, cell, touch);
  else if (op->kind == OP_STORE)
    touch_by_store(finder, id);
  else if (op->kind == OP_CALL)
    touch_by_call(finder, id);
  if (finder->shared.count && may_clobber(finder->ranges, finder->own->function, id))
    spoil_symbolic(finder, id);
}

struct touches find_touches(struct ranges *ranges, struct function_numbers *own) {
  struct finder finder = {ranges,
                          own,
                          body_at(ranges->graph, own->function),
                          memory_of(ranges->graph, own->function),
                          &ranges->graph->functions[own->function].cells,
                          .block = DU_NONE};
  choose_cells(&finder);
  for (uint32_t i = 0; i < finder.body->cfg.order.count && !exhausted(own->numbers.budget); i++) {
    finder.block = finder.body->cfg.order.items[i];
    for (du_id op = finder.body->blocks[finder.block].first;
         op < finder.body->blocks[finder.block].end; op++) {
      own->block_of[op] = finder.block;
      touch_by_op(&finder, op);
    }
    for (du_id cell = 0; finder.block == DU_EXIT_BLOCK && cell < finder.cells->all.count; cell++)
      if (own->cells[cell].tracked && finder.cells->all.items[cell].out_port != DU_NONE)
        touch_cell(&finder, cell, (struct touch){TOUCH_RETURN, DU_NONE, DU_NONE, DU_NONE});
  }
  return finder.touches;
}
