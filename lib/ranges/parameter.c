#include "ranges/parameter.h"

/* A loop that leaves out more than this is not meant to go over all of the array. */
enum { MAX_LOST = 2 };

/* What the parameter points to; or, if that is a container or a view, what that points to. */
static bool holds_elements(const struct memory *memory, du_id variable, const struct cell *cell) {
  const struct object *object = object_at(memory, cell->object);
  const struct du_variable *declared = &memory->body->function->variables[variable];
  bool is_inner = object->kind == OBJECT_POINTEE && declared->flags & DU_BY_ADDRESS &&
                  !declared->elements.count;
  const struct object *root = is_inner ? object_at(memory, object->parent) : object;
  return root->kind == OBJECT_PARAMETER && root->id == variable &&
         (is_inner || !(declared->flags & DU_BY_ADDRESS) || declared->elements.count);
}

/* Nothing numeric is worked out unless this finds some. */
static id_vector find_ports(const struct ranges *ranges, du_id function, du_id variable) {
  const struct function_graph *own = &ranges->graph->functions[function];
  const struct memory *memory = memory_of(ranges->graph, function);
  id_vector ports = {0};
  bool is_indexed = false;
  FOR_EACH(cell, own->cells.all) {
    if (!holds_elements(memory, variable, cell))
      continue;
    if (cell->out_port != DU_NONE || cell->in_port == DU_NONE ||
        object_at(memory, cell->object)->escaped)
      return (id_vector){0};
    du_id port = own->first_in + first_port_input(memory->body) + cell->in_port;
    if (is_used(ranges->usage, port)) {
      PUSH(ranges->arena, ports, port);
      is_indexed |= !region_is_exact(&cell->region);
    }
  }
  return is_indexed ? ports : (id_vector){0};
}

static bool is_read_through(const struct graph *graph, du_id function, du_id variable) {
  const struct memory *memory = memory_of(graph, function);
  for (du_id id = 0; id < memory->objects.count; id++)
    if (object_at(memory, id)->kind == OBJECT_PARAMETER && object_at(memory, id)->id == variable)
      return object_at(memory, id)->accesses.count || object_at(memory, id)->escaped;
  return false;
}

/* Puts a length in place of the distance to another parameter that marks the end. */
static void measure_to_end(const struct ranges *ranges, struct function_numbers *own,
                           const struct shape *shape, struct linear *bound) {
  const struct linear end = linear_add(*bound, 1, shape->start);
  du_id pointer = pointer_in(own, &end);
  const struct role *role = pointer == DU_NONE || end.count != 1 ? NULL : role_of(own, pointer);
  if (!role || role->kind != ROLE_PARAMETER || pointer == shape->start.variables[0] ||
      is_read_through(ranges->graph, own->function, role->id) ||
      body_at(ranges->graph, own->function)->function->variables[role->id].elements.bytes !=
          shape->row)
    return;
  const struct du_type type = {DU_SIGNED, 64};
  du_id length = add_operation(
      &own->numbers, DU_DIVIDE, type,
      add_operation(&own->numbers, DU_SUBTRACT, type, pointer, shape->start.variables[0]),
      add_constant(&own->numbers, type, shape->row));
  *bound = linear_add(linear_constant(end.constant), shape->row, linear_variable(length));
}

static bool gather_readers(struct ranges *ranges, const id_vector *ports, struct readers *all) {
  for (uint32_t i = 0; i < ports->count; i++)
    if (readers_of_port(ranges, ports->items[i])->unknown)
      return false;
  for (uint32_t i = 0; i < ports->count; i++)
    add_readers(ranges->arena, all, readers_of_port(ranges, ports->items[i]));
  return all->sweeps.count;
}

/* The last index of the array, as a loop from near its start takes it to be. */
static struct linear last_index(const struct span *span, uint32_t declared) {
  if (span->blames[LOW].kind == BLAME_ACCESS && !span->sweep->is_bulk)
    return INVALID_LINEAR;
  if (!sweep_loops(span->sweep) || (span->blames[LOW].kind != BLAME_OVERWRITE &&
                                    (span->constant.low < 0 || span->constant.low > MAX_LOST ||
                                     !parallel_end(span, LOW, &(struct linear){0}))))
    return INVALID_LINEAR;
  FOR_EACH(end, span->ends[HIGH])
    if (end->count == 1 && end->factors[0] == 1 && end->constant >= -1 - MAX_LOST &&
        end->constant < 0)
      return linear_plus(*end, -end->constant - 1);
  return declared && span->constant.high >= declared - 1 - MAX_LOST ? linear_constant(declared - 1)
                                                                    : INVALID_LINEAR;
}

/* An array that is read at its length counts from 1, or its length is its last index. */
static bool find_extent(struct axis *axis, uint32_t declared) {
  struct linear last = INVALID_LINEAR;
  for (uint32_t i = 0; i < axis->read_count && last.invalid; i++) {
    last = last_index(&axis->read[i], declared);
    axis->filled.sweep = axis->read[i].sweep;
  }
  for (uint32_t i = 0; i < axis->read_count && !last.invalid; i++)
    if (parallel_end(&axis->read[i], HIGH, &last) &&
        parallel_end(&axis->read[i], HIGH, &last)->constant > last.constant)
      return false;
  add_bound(&axis->filled.ends[LOW], LOW, linear_constant(0));
  add_bound(&axis->filled.ends[HIGH], HIGH, last);
  axis->filled.constant = (struct interval){0, last.count ? UNBOUNDED : last.constant};
  return !last.invalid;
}

static bool is_lost_end(const struct gap *gap) {
  const struct linear width = linear_add(gap->last, -1, gap->first);
  return gap->blame.kind == BLAME_OVERWRITE ||
         (linear_is_constant(&width) && width.constant < MAX_LOST &&
          gap->blame.kind != BLAME_ACCESS);
}

/* False if no loop goes over the axis. */
static bool add_lost_ends(struct axis *axis, uint32_t declared, bool in_columns,
                          struct gaps *gaps) {
  struct gaps found = {.count = 0};
  axis->filled = (struct span){.sweep = NULL};
  if (!find_extent(axis, declared))
    return false;
  find_gaps(axis, &found);
  for (struct gap *gap = found.items; gap < found.items + found.count && gaps->count < MAX_GAPS;
       gap++) {
    gap->in_columns = in_columns;
    if (is_lost_end(gap))
      gaps->items[gaps->count++] = *gap;
  }
  return true;
}

/* Rows of variable length have the size that the first reader steps by. */
static struct shape shape_of(const struct function_numbers *own, const struct du_elements *elements,
                             const struct readers *readers) {
  const struct sweep *first = &readers->sweeps.items[0];
  struct shape shape = {linear_variable(pointer_in(own, &first->origin)), elements->bytes, DU_NONE};
  for (const struct term *term = first->terms;
       !elements->bytes && term < first->terms + first->term_count; term++)
    if (term->scale != DU_NONE && term->step == elements->column_bytes)
      shape = (struct shape){shape.start, term->step, term->scale};
  return shape;
}

bool sweep_parameter(struct ranges *ranges, du_id function, du_id variable,
                     struct array_parameter *array) {
  const struct du_elements *elements =
      &body_at(ranges->graph, function)->function->variables[variable].elements;
  const id_vector ports = find_ports(ranges, function, variable);
  *array =
      (struct array_parameter){variable, ports.count ? ports.items[0] : DU_NONE, .gaps.count = 0};
  if (!gather_readers(ranges, &ports, &array->readers))
    return false;
  struct axis axis = {.own = numbers_of(ranges, function)};
  const struct shape shape = shape_of(axis.own, elements, &array->readers);
  const struct role *role = role_of(axis.own, shape.start.variables[0]);
  if (!shape.row || !role || role->kind == ROLE_SYMBOL ||
      (role->kind == ROLE_PARAMETER && role->id != variable))
    return false;
  FOR_EACH(sweep, array->readers.sweeps)
    for (struct term *term = sweep->terms; term < sweep->terms + sweep->term_count; term++)
      for (uint32_t i = 0; i < term->ends[HIGH].count; i++)
        measure_to_end(ranges, axis.own, &shape, &term->ends[HIGH].items[i]);
  struct gaps found = {.count = 0};
  find_skipped(axis.own, &shape, NULL, &array->readers, &found);
  if (found.count)
    return false;
  bool is_swept = read_rows(&axis, &shape, &array->readers) &&
                  add_lost_ends(&axis, elements->count, false, &array->gaps);
  if (elements->column_bytes > 1 &&
      read_columns(&axis, &shape, 0, elements->column_bytes, &array->readers))
    is_swept |= add_lost_ends(&axis, elements->bytes / elements->column_bytes, true, &array->gaps);
  return is_swept;
}
