#include "ranges/users.h"

struct users {
  struct map ids; /* by node: its place in `lists` */
  struct relation lists;
};

static void note_users(struct ranges *ranges, struct users *users, pair_vector *pairs, du_id first,
                       du_id end) {
  const struct graph *graph = ranges->graph;
  for (du_id user = first; user < end; user++) {
    if (!is_used(ranges->usage, user) || node_at(graph, user)->kind == NODE_POOL)
      continue;
    FOR_EACH_EDGE(graph, user, edge) {
      uint32_t count = users->ids.count;
      du_id *id = map_slot(ranges->arena, &users->ids, graph->edges.items[edge].to);
      *id = *id == DU_NONE ? count : *id;
      PUSH(ranges->arena, *pairs, (struct pair){*id, user});
    }
  }
}

struct id_list used_users(struct ranges *ranges, du_id node) {
  du_id function = node_at(ranges->graph, node)->function;
  if (!ranges->users[function]) {
    const struct function_graph *own = &ranges->graph->functions[function];
    struct users *users = ranges->users[function] = NEW(ranges->arena, struct users, 1);
    pair_vector pairs = {0};
    note_users(ranges, users, &pairs, own->first_out, own->first_out + own->out_count);
    note_users(ranges, users, &pairs, own->first_op, own->end);
    users->lists = relation_of(ranges->arena, users->ids.count, &pairs);
  }
  du_id id = map_get(&ranges->users[function]->ids, node);
  return id == DU_NONE ? (struct id_list){0} : related(&ranges->users[function]->lists, id);
}

bool is_output(struct ranges *ranges, du_id node) {
  const struct graph *graph = ranges->graph;
  if (!ranges->outputs) {
    ranges->outputs = NEW(ranges->arena, bool, graph->nodes.count);
    for (uint32_t i = 0; i < graph->outputs.count; i++)
      ranges->outputs[graph->outputs.items[i]] = true;
  }
  return ranges->outputs[node];
}

static du_id cycle_of(const struct graph *graph, const struct function_numbers *own, du_id id) {
  const struct node *node = node_at(graph, id);
  return own->numbers.loops.cycle
      [own->block_of[node->kind == NODE_OP ? node->index : graph->links.items[node->index].call]];
}

bool runs_with(struct ranges *ranges, du_id node, du_id other) {
  const struct function_numbers *own = numbers_of(ranges, node_at(ranges->graph, node)->function);
  return !own || cycle_of(ranges->graph, own, node) == cycle_of(ranges->graph, own, other);
}
