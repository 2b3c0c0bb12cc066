#include "settings/readers.h"

#include "usage/gates.h"

enum { MAX_MEMORY_NODES = 4000, MAX_CALL_DEPTH = 8 };

struct readers readers_new(struct arena *arena, const struct usage *usage) {
  return (struct readers){arena, usage, users_new(arena, usage, true),
                          meeting_new(arena, usage->shared)};
}

static void add_shared_loads(struct readers *readers, struct arena *scratch, du_id access,
                             struct readership *reading) {
  const struct cause *cause = find_loads(&readers->meeting, access);
  reading->cause = graver_cause(reading->cause, cause);
  for (uint32_t i = 0; i < readers->meeting.found.count; i++) {
    const struct op_site site = readers->meeting.found.items[i];
    du_id node = readers->usage->graph->functions[site.function].first_op + site.op;
    if (is_used(readers->usage, node))
      PUSH(scratch, reading->loads, node);
  }
}

struct readership readership_of_access(struct readers *readers, struct arena *scratch,
                                       du_id access) {
  struct readership reading = {.has_left = true, .is_shared = true};
  next_round(&readers->meeting);
  add_shared_loads(readers, scratch, access, &reading);
  return reading;
}

/* An actual output stands for the stores of its callee. */
static void add_loads_of(struct readers *readers, struct arena *scratch, du_id write,
                         uint32_t depth, struct readership *reading) {
  const struct graph *graph = readers->usage->graph;
  const struct node *node = node_at(graph, write);
  du_id access = access_of_write(graph, readers->usage->shared, write);
  if (access != DU_NONE) {
    add_shared_loads(readers, scratch, access, reading);
  } else if (node->kind == NODE_OP || !depth) {
    reading->is_unknown = true;
  } else if (node->kind != NODE_CLEARED) {
    const struct link *link =
        node->kind == NODE_ACTUAL_OUT ? &graph->links.items[node->index] : NULL;
    FOR_EACH_EDGE(graph,
                  link ? graph->functions[link->callee].first_out + write - link->first_out : write,
                  edge) {
      if (!reading->is_unknown)
        add_loads_of(readers, scratch, graph->edges.items[edge].to, depth - 1, reading);
    }
  }
}

struct memory_walk {
  struct readers *readers;
  struct arena *scratch;
  struct map seen;
  id_vector pending;
  struct readership reading;
};

static void visit(struct memory_walk *walk, du_id node) {
  du_id *slot = map_slot(walk->scratch, &walk->seen, node);
  if (*slot == DU_NONE &&
      walk->readers->usage->shared->runs[node_at(walk->readers->usage->graph, node)->function])
    PUSH(walk->scratch, walk->pending, node);
  *slot = 0;
}

/* False if the value leaves what the graph follows. */
static bool leave_function(struct memory_walk *walk, const struct node *formal) {
  const struct graph *graph = walk->readers->usage->graph;
  const struct function_graph *own = &graph->functions[formal->function];
  const struct memory *memory = &graph->points_to->memories[formal->function];
  const struct shared *shared = walk->readers->usage->shared;
  if (object_at(memory, output_cell(own, formal->index)->object)->kind == OBJECT_GLOBAL ||
      shared->callbacks[formal->function] != DU_NONE)
    return false;
  struct id_list callers = related(&shared->callers, formal->function);
  for (uint32_t i = 0; i < callers.count; i++)
    if (calls_unseen_code(&graph->points_to->memories[shared->sites[callers.items[i]].function],
                          shared->sites[callers.items[i]].op))
      return false;
  walk->reading.has_left = true;
  for (uint32_t i = 0; i < own->incoming.count; i++) {
    const struct link *link = &graph->links.items[own->incoming.items[i]];
    if (formal->index < link->out_count)
      visit(walk, link->first_out + formal->index);
  }
  return true;
}

static bool follow_memory(struct memory_walk *walk, du_id id) {
  const struct usage *usage = walk->readers->usage;
  const struct graph *graph = usage->graph;
  const struct node *node = node_at(graph, id);
  const struct op *op = op_of_node(graph, id);
  if (op && op->kind == OP_LOAD) {
    du_id access = access_at(usage->shared, node->function, node->index);
    PUSH(walk->scratch, walk->reading.loads, id);
    return access == DU_NONE || !usage->shared->accesses[access].moves;
  }
  if (is_output(&walk->readers->users, id) ||
      (node->kind == NODE_FORMAL_OUT && !leave_function(walk, node)))
    return false;
  if (node->kind == NODE_ACTUAL_IN) {
    const struct link *link = &graph->links.items[node->index];
    PUSH(walk->scratch, walk->reading.links, node->index);
    visit(walk, graph->functions[link->callee].first_in + id - link->first_in);
  }
  struct id_list users = users_of(&walk->readers->users, id);
  for (uint32_t i = 0; i < users.count; i++)
    visit(walk, users.items[i]);
  return walk->seen.count < MAX_MEMORY_NODES;
}

/* Each analysis finds all the loads, and so only those that both find are real. */
struct readership readership_of_write(struct readers *readers, struct arena *scratch, du_id write) {
  struct readership shared = {.has_left = true, .is_shared = true};
  next_round(&readers->meeting);
  add_loads_of(readers, scratch, write, MAX_CALL_DEPTH, &shared);
  struct memory_walk walk = {.readers = readers, .scratch = scratch};
  visit(&walk, write);
  while (walk.pending.count)
    if (!follow_memory(&walk, POP(walk.pending)))
      return shared;
  if (shared.is_unknown || shared.cause)
    return walk.reading;
  walk.reading.loads.count = 0;
  for (uint32_t i = 0; i < shared.loads.count; i++)
    if (map_get(&walk.seen, shared.loads.items[i]) != DU_NONE)
      PUSH(scratch, walk.reading.loads, shared.loads.items[i]);
  return walk.reading;
}
