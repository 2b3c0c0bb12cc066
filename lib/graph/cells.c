#include "graph/cells.h"

enum { MAX_CELLS_OF_OBJECT = 512 };

static void cut_object(struct arena *scratch, const struct memory *memory, du_id id,
                       struct cells *cells) {
  const struct object *object = object_at(memory, id);
  region_vector regions = {0};
  for (uint32_t i = 0; i < object->accesses.count; i++)
    PUSH(scratch, regions, object->accesses.items[i].region);
  bool strays = false;
  for (uint32_t i = 0; i < regions.count; i++)
    strays |= regions.items[i].start == ANYWHERE;
  if (regions.count > 1)
    regions = region_partition(scratch, regions.items, regions.count, MAX_CELLS_OF_OBJECT);
  for (uint32_t i = 0; i < regions.count; i++)
    PUSH(scratch, cells->all,
         (struct cell){regions.items[i], id, DU_NONE, DU_NONE, strays, true, false});
}

static void add_ports(struct arena *arena, const struct object *object, du_id id,
                      struct cells *cells) {
  struct cell *cell = &cells->all.items[id];
  uint32_t flags = 0;
  for (uint32_t i = 0; i < object->accesses.count; i++)
    if (object->accesses.items[i].flags & ~flags &&
        region_overlaps(&object->accesses.items[i].region, &cell->region))
      flags |= object->accesses.items[i].flags;
  if (flags & READS) {
    cell->in_port = cells->in_ports.count;
    PUSH(arena, cells->in_ports, id);
  }
  if (flags & WRITES) {
    cell->out_port = cells->out_ports.count;
    PUSH(arena, cells->out_ports, id);
  }
}

static void add_all_ports(struct arena *arena, const struct memory *memory, struct cells *cells,
                          bool shown) {
  for (du_id id = 0; id < cells->all.count; id++) {
    const struct object *object = object_at(memory, cells->all.items[id].object);
    if (object->export_index != DU_NONE && !object->escaped &&
        is_summarised(memory, object) == shown)
      add_ports(arena, object, id, cells);
  }
}

struct region port_region(const struct cell *port) {
  struct region region = port->region;
  if (port->strays && (region.start <= NO_START || region.end >= NO_END))
    region.start = ANYWHERE;
  return region;
}

struct cells cells_of(struct arena *arena, struct arena *scratch, const struct memory *memory) {
  struct cells cells = {.first = NEW(arena, du_id, memory->objects.count + 1)};
  for (du_id id = 0; id < memory->objects.count; id++) {
    cut_object(scratch, memory, id, &cells);
    cells.first[id + 1] = cells.all.count;
  }
  cells.all.items = arena_copy(arena, cells.all.items, cells.all.count, sizeof(struct cell));
  cells.all.capacity = cells.all.count;
  add_all_ports(arena, memory, &cells, true);
  cells.shown_in = cells.in_ports.count;
  cells.shown_out = cells.out_ports.count;
  add_all_ports(arena, memory, &cells, false);
  return cells;
}
