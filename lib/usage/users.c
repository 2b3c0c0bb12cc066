#include "usage/users.h"

struct users users_new(struct arena *arena, const struct usage *usage, bool with_held) {
  return (struct users){arena, usage, with_held,
                        NEW(arena, struct relation, program_of(usage->graph)->functions.count),
                        NULL};
}

static uint32_t formal_count(const struct function_graph *own) {
  return own->in_count + own->out_count;
}

/* A function's formal nodes come first, and then the rest. */
static du_id local_number(const struct function_graph *own, du_id node) {
  return node >= own->first_op ? formal_count(own) + node - own->first_op : node - own->first_in;
}

/* Without room for the targets it counts them. With it, it fills each list from its end. */
static void pass_edges(const struct users *users, du_id function, struct relation *lists) {
  const struct usage *usage = users->usage;
  const struct graph *graph = usage->graph;
  const struct function_graph *own = &graph->functions[function];
  for (uint32_t i = lists->size; i-- > 0;) {
    du_id user = i < formal_count(own) ? own->first_in + i : own->first_op + i - formal_count(own);
    if (node_at(graph, user)->function != function ||
        !(is_used(usage, user) || (users->with_held && usage->is_held[user])))
      continue;
    FOR_EACH_EDGE(graph, user, edge) {
      du_id node = graph->edges.items[edge].to;
      if (node_at(graph, node)->function != function)
        continue;
      uint32_t *first = &lists->first[local_number(own, node)];
      if (lists->targets)
        lists->targets[--*first] = user;
      else
        ++*first;
    }
  }
}

struct id_list users_of(struct users *users, du_id node) {
  du_id function = node_at(users->usage->graph, node)->function;
  const struct function_graph *own = &users->usage->graph->functions[function];
  struct relation *lists = &users->lists[function];
  if (!lists->first) {
    lists->size = local_number(own, own->end);
    lists->first = NEW(users->arena, uint32_t, (size_t)lists->size + 1);
    pass_edges(users, function, lists);
    for (uint32_t i = 0; i < lists->size; i++)
      lists->first[i + 1] += lists->first[i];
    lists->targets = NEW(users->arena, uint32_t, (size_t)lists->first[lists->size] + 1);
    pass_edges(users, function, lists);
  }
  return related(lists, local_number(own, node));
}

bool is_output(struct users *users, du_id node) {
  const struct graph *graph = users->usage->graph;
  if (!users->outputs) {
    users->outputs = NEW(users->arena, bool, graph->nodes.count);
    for (uint32_t i = 0; i < graph->outputs.count; i++)
      users->outputs[graph->outputs.items[i]] = true;
  }
  return users->outputs[node];
}
