/* A call in the graph: a link to each callee, whose ports read and write the caller's cells. */
#include "graph/builder.h"

struct call_site {
  struct builder *builder;
  const struct binding *binding;
  const struct memory *memory; /* the callee's */
  const struct function_graph *callee;
  struct link link;
  du_id link_id;
  struct footprint *footprint;
};

/* A cell of the caller, and the cell of the callee that stands for it. */
struct mapping {
  du_id cell;
  const struct cell *port;
  du_id node;
};
typedef VECTOR(struct mapping) mapping_vector;

static const struct targets *actual_of(const struct call_site *site, du_id object) {
  return site->binding->actuals.items[object_at(site->memory, object)->export_index];
}

static du_id add_nodes(const struct builder *builder, enum node_kind kind, du_id link,
                       uint32_t count) {
  du_id first = builder->graph->nodes.count;
  for (uint32_t i = 0; i < count; i++)
    add_node(builder->graph, kind, builder->function, link);
  return first;
}

static void add_link(struct call_site *site, du_id control) {
  struct builder *builder = site->builder;
  struct graph *graph = builder->graph;
  const struct body *body = site->memory->body;
  struct link *link = &site->link;
  site->link_id = graph->links.count;
  *link = (struct link){builder->function,
                        site->binding->call,
                        site->binding->callee,
                        (du_id)(site->binding - builder->memory->bindings.items),
                        .in_count = first_port_input(body) + site->callee->cells.shown_in,
                        .out_count = FIRST_PORT_OUTPUT + site->callee->cells.shown_out};
  link->first_in = add_nodes(builder, NODE_ACTUAL_IN, site->link_id, link->in_count);
  link->first_out = add_nodes(builder, NODE_ACTUAL_OUT, site->link_id, link->out_count);
  PUSH(graph->arena, graph->links, *link);
  PUSH(graph->arena, graph->functions[link->callee].incoming, site->link_id);
  spend(&builder->budget, link->in_count + link->out_count);

  const struct op *call = &builder->body->ops[link->call];
  add_edge(graph, link->first_in + ENTRY_INPUT, control);
  add_edge(graph, link->first_in + ENTRY_INPUT, node_of_op(builder, call->a));
  add_edge(graph, node_of_op(builder, link->call), link->first_out + RESULT_OUTPUT);
  for (uint32_t i = 0; i < call->number; i++) {
    du_id argument = node_of_op(builder, builder->body->arguments[call->id + i]);
    du_id parameter = parameter_for(body, i);
    if (parameter == DU_NONE)
      add_output(builder, argument);
    else
      add_edge(graph, link->first_in + FIRST_PARAMETER_INPUT + parameter, argument);
  }
}

static mapping_vector map_ports(const struct call_site *site, bool writes) {
  struct builder *builder = site->builder;
  const struct cells *cells = &site->callee->cells;
  const id_vector *ports = writes ? &cells->out_ports : &cells->in_ports;
  du_id first = writes ? site->link.first_out + FIRST_PORT_OUTPUT
                       : site->link.first_in + first_port_input(site->memory->body);
  mapping_vector mappings = {0};
  for (uint32_t i = 0; i < (writes ? cells->shown_out : cells->shown_in); i++) {
    const struct cell *port = &cells->all.items[ports->items[i]];
    const struct region region = port_region(port);
    find_footprint(builder, actual_of(site, port->object), &region, writes, site->footprint);
    if (writes && site->footprint->world)
      add_output(builder, first + i);
    for (uint32_t k = 0; k < site->footprint->cells.count; k++)
      PUSH(builder->scratch, mappings,
           (struct mapping){site->footprint->cells.items[k], port, first + i});
  }
  return mappings;
}

static void peek_as_callee(const struct call_site *site) {
  const struct cells *cells = &site->callee->cells;
  if (site->memory->reads_world) {
    add_event(site->builder, EVENT_PEEK, WORLD, DU_NONE);
    return;
  }
  du_id last = DU_NONE;
  for (uint32_t i = 0; i < cells->shown_in; i++) {
    du_id object = cells->all.items[cells->in_ports.items[i]].object;
    if (object != last)
      add_peeks(site->builder, actual_of(site, object));
    last = object;
  }
}

static void clear_overwritten(const struct call_site *site) {
  struct builder *builder = site->builder;
  const struct cells *cells = &site->callee->cells;
  du_id cleared = DU_NONE;
  for (uint32_t i = 0; i < cells->shown_out; i++) {
    const struct cell *port = &cells->all.items[cells->out_ports.items[i]];
    if (!port->overwritten)
      continue;
    find_footprint(builder, actual_of(site, port->object), &port->region, true, site->footprint);
    for (uint32_t k = 0; k < site->footprint->covered.count; k++) {
      if (cleared == DU_NONE) {
        peek_as_callee(site);
        cleared = add_node(builder->graph, NODE_CLEARED, builder->function, site->link_id);
      }
      add_event(builder, EVENT_OVERWRITE, site->footprint->covered.items[k], cleared);
    }
  }
}

/* The callee took its objects to be distinct. Where two of its cells are one here, what it wrote to
 * one may be what it read from the other. */
static void connect_aliases(const struct call_site *site, const mapping_vector *reads,
                            const mapping_vector *writes) {
  struct builder *builder = site->builder;
  if (!spend(&builder->budget, (int64_t)reads->count * writes->count / 64))
    return;
  FOR_EACH(read, *reads) {
    builder->shadowed[read->cell] |= read->port->shadowed;
    FOR_EACH(write, *writes) {
      if (write->cell != read->cell || write->port == read->port ||
          (write->port->object == read->port->object &&
           !object_at(site->memory, read->port->object)->many))
        continue;
      if (read->port->shadowed)
        add_output(builder, write->node);
      else
        add_edge(builder->graph, read->node, write->node);
    }
  }
}

/* The callee does not know that a parameter leads to a global, which other code may write by name
 * while it runs. */
static void expose_aliased_globals(const struct call_site *site, const mapping_vector *reads) {
  struct builder *builder = site->builder;
  for (uint32_t i = 0; site->memory->runs_unseen && i < reads->count; i++) {
    const struct mapping *read = &reads->items[i];
    const struct cell *cell = cell_at(builder, read->cell);
    const struct object *object = object_at(builder->memory, cell->object);
    if (object->kind != OBJECT_GLOBAL || !read->port->shadowed ||
        object_at(site->memory, read->port->object)->kind == OBJECT_GLOBAL)
      continue;
    du_id reader = add_node(builder->graph, NODE_MERGE, builder->function, read->cell);
    add_output(builder, reader);
    add_global_writers(builder, read->cell, reader);
  }
}

static void add_memory_effects(const struct call_site *site, bool only_callee) {
  struct builder *builder = site->builder;
  mapping_vector reads = map_ports(site, false);
  mapping_vector writes = map_ports(site, true);
  FOR_EACH(read, reads) {
    add_event(builder, EVENT_READ, read->cell, read->node);
    /* A callee that reads a global by name looks after its own unseen calls. */
    if (builder->after_unseen ||
        (site->memory->runs_unseen &&
         object_at(site->memory, read->port->object)->kind != OBJECT_GLOBAL))
      add_global_writers(builder, read->cell, read->node);
  }
  if (only_callee)
    clear_overwritten(site);
  for (uint32_t i = 0; i < writes.count; i++)
    add_event(builder, EVENT_WRITE, writes.items[i].cell, writes.items[i].node);
  peek_as_callee(site);
  connect_aliases(site, &reads, &writes);
  expose_aliased_globals(site, &reads);
}

static void add_unseen_call(struct builder *builder, du_id id, du_id control) {
  const struct op *call = &builder->body->ops[id];
  du_id node = node_of_op(builder, id);
  add_output(builder, node);
  add_edge(builder->graph, node, control);
  add_edge(builder->graph, node, node_of_op(builder, call->a));
  for (uint32_t i = 0; i < call->number; i++)
    add_edge(builder->graph, node, node_of_op(builder, builder->body->arguments[call->id + i]));
  add_event(builder, EVENT_PEEK, WORLD, DU_NONE);
}

void add_call(struct builder *builder, du_id op, du_id control, struct footprint *footprint) {
  const struct memory *memory = builder->memory;
  if (calls_unseen_code(memory, op))
    add_unseen_call(builder, op, control);
  du_id first = map_get(&memory->first_binding, op);
  for (du_id id = first; id != DU_NONE; id = memory->bindings.items[id].next) {
    const struct binding *binding = &memory->bindings.items[id];
    struct call_site site = {builder, binding, memory_of(builder->graph, binding->callee),
                             &builder->graph->functions[binding->callee], .footprint = footprint};
    add_link(&site, control);
    add_memory_effects(&site, id == only_binding(memory, op));
  }
}
