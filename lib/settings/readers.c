#include "settings/readers.h"

#include "graph/escaped.h"

enum { MAX_MEMORY_NODES = 4000, MAX_CALL_DEPTH = 8 };

struct load_finder load_finder_new(struct arena *arena, const struct usage *usage) {
  return (struct load_finder){arena, usage, meeting_new(arena, usage->shared)};
}

static void add_shared_loads(struct load_finder *readers, struct arena *scratch, du_id access,
                             struct readership *reading) {
  uint32_t first = reading->loads.count;
  reading->cause =
      graver_cause(reading->cause, add_loads(scratch, readers->usage->graph, &readers->meeting,
                                             access, &reading->loads));
  keep_used(readers->usage, &reading->loads, first);
}

struct readership readership_of_access(struct load_finder *readers, struct arena *scratch,
                                       du_id access) {
  struct readership reading = {.is_shared = true};
  next_round(&readers->meeting);
  add_shared_loads(readers, scratch, access, &reading);
  return reading;
}

/* An actual output stands for the stores of its callee. */
static void add_loads_of(struct load_finder *readers, struct arena *scratch, du_id write,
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
    du_id output =
        link ? graph->functions[link->callee].first_out + write - link->first_out : write;
    FOR_EACH_NEED(graph, output, need)
      if (!reading->is_unknown)
        add_loads_of(readers, scratch, need, depth - 1, reading);
  }
}

struct memory_search {
  struct load_finder *readers;
  struct arena *scratch;
  struct map seen;
  id_vector pending;
  struct readership reading;
};

static void visit(struct memory_search *search, du_id node) {
  du_id *slot = map_slot(search->scratch, &search->seen, node);
  if (*slot == DU_NONE &&
      search->readers->usage->shared->runs[function_of(search->readers->usage->graph, node)])
    PUSH(search->scratch, search->pending, node);
  *slot = 0;
}

/* False if the value leaves what the graph follows. */
static bool leave_function(struct memory_search *search, const struct node *formal) {
  const struct graph *graph = search->readers->usage->graph;
  const struct function_graph *own = &graph->functions[formal->function];
  const struct memory *memory = memory_of(graph, formal->function);
  const struct shared *shared = search->readers->usage->shared;
  if (object_at(memory, output_cell(own, formal->index)->object)->kind == OBJECT_GLOBAL ||
      shared->callbacks[formal->function] != DU_NONE)
    return false;
  FOR_EACH_RELATED(&shared->callers, formal->function, caller)
    if (calls_unseen_code(&graph->points_to->memories[shared->sites[caller].function],
                          shared->sites[caller].op))
      return false;
  for (uint32_t i = 0; i < own->incoming.count; i++) {
    const struct link *link = &graph->links.items[own->incoming.items[i]];
    if (formal->index < link->out_count)
      visit(search, link->first_out + formal->index);
  }
  return true;
}

static bool follow_memory(struct memory_search *search, du_id id) {
  const struct usage *usage = search->readers->usage;
  const struct graph *graph = usage->graph;
  const struct node *node = node_at(graph, id);
  const struct op *op = op_of_node(graph, id);
  if (op && op->kind == OP_LOAD) {
    du_id access = access_at(usage->shared, node->function, node->index);
    PUSH(search->scratch, search->reading.loads, id);
    return access == DU_NONE || !usage->shared->accesses[access].moves;
  }
  if (node->is_output || (node->kind == NODE_FORMAL_OUT && !leave_function(search, node)))
    return false;
  if (node->kind == NODE_ACTUAL_IN) {
    const struct link *link = &graph->links.items[node->index];
    visit(search, graph->functions[link->callee].first_in + id - link->first_in);
  }
  FOR_EACH_DEPENDENT(graph, id, user)
    if ((is_used(usage, user) || usage->is_held[user]) &&
        function_of(graph, user) == node->function)
      visit(search, user);
  return search->seen.count < MAX_MEMORY_NODES;
}

/* Each analysis finds all the loads, and so only those that both find are real. */
struct readership readership_of_write(struct load_finder *readers, struct arena *scratch,
                                      du_id write) {
  struct readership shared = {.is_shared = true};
  next_round(&readers->meeting);
  add_loads_of(readers, scratch, write, MAX_CALL_DEPTH, &shared);
  struct memory_search search = {.readers = readers, .scratch = scratch};
  visit(&search, write);
  while (search.pending.count)
    if (!follow_memory(&search, POP(search.pending)))
      return shared;
  if (shared.is_unknown || shared.cause)
    return search.reading;
  search.reading.loads.count = 0;
  for (uint32_t i = 0; i < shared.loads.count; i++)
    if (map_get(&search.seen, shared.loads.items[i]) != DU_NONE)
      PUSH(scratch, search.reading.loads, shared.loads.items[i]);
  return search.reading;
}
