/* A call that may exit or throw decides whether a handler runs, and whether what follows it does.
 * The usage graph has no need to know, because such a call is an output itself. */
#include "trace/web.h"

struct walk {
  struct web *web;
  du_id function;
  const bool *may_stop;  /* by function */
  struct relation links; /* by node of a call */
  du_id *guards;         /* by block: whether control gets past the calls before it */
  du_id *branches;       /* by block */
};

static bool is_dead_end(const struct body *body, du_id block) {
  return block != DU_EXIT_BLOCK && !related(&body->cfg.successors, block).count;
}

static bool has_handler(const struct body *body, du_id block) {
  struct id_list successors = related(&body->cfg.successors, block);
  for (uint32_t i = 0; successors.count > 1 && i < successors.count; i++) {
    const struct du_block *successor = &body->function->blocks[successors.items[i]];
    if (!successor->instr_count || body->function->instrs[successor->first_instr].kind != DU_PRUNE)
      return true;
  }
  return false;
}

/* Unseen code is only taken to throw where something could catch it. */
static bool stops_unseen(const struct graph *graph, du_id function, du_id block, du_id op) {
  const struct memory *memory = &graph->points_to->memories[function];
  return memory->body->ops[op].kind == OP_CALL && calls_unseen_code(memory, op) &&
         (memory->linkage->has_landings || is_dead_end(memory->body, block));
}

static const bool *find_stopping(struct web *web) {
  const struct graph *graph = web->graph;
  const struct points_to *points_to = graph->points_to;
  uint32_t count = program_of(graph)->functions.count;
  const struct relation calls = call_graph(points_to, web->arena);
  const struct relation callers = relation_inverse(web->arena, &calls);
  bool *may_stop = NEW(web->arena, bool, count);
  id_vector reached = {0};
  for (uint32_t i = 0; i < points_to->order.count; i++) {
    du_id function = points_to->order.items[i];
    const struct body *body = body_at(graph, function);
    for (uint32_t k = 0; k < body->cfg.order.count && !may_stop[function]; k++) {
      du_id block = body->cfg.order.items[k];
      for (du_id op = body->blocks[block].first; op < body->blocks[block].end; op++)
        if (stops_unseen(graph, function, block, op))
          relation_post_order(web->arena, &callers, function, may_stop, &reached);
    }
  }
  return may_stop;
}

/* Gives the guard of what follows. */
static du_id add_stop(const struct walk *walk, du_id block, du_id stop, du_id guard) {
  struct web *web = walk->web;
  connect(web, stop, formal_extra(web, walk->function, EXTRA_STOPS));
  if (has_handler(body_at(web->graph, walk->function), block))
    connect(web, stop, walk->branches[block]);
  if (web->reach != REACH_WORST)
    return DU_NONE;
  du_id next = add_point(web, ROLE_GUARD, walk->function);
  connect(web, guard, next);
  connect(web, stop, next);
  return next;
}

static void connect_block(const struct walk *walk, du_id block) {
  struct web *web = walk->web;
  const struct body *body = body_at(web->graph, walk->function);
  du_id guard = walk->guards[block];
  for (du_id op = body->blocks[block].first; op < body->blocks[block].end; op++) {
    du_id node = web->graph->functions[walk->function].first_op + op;
    enum op_kind kind = body->ops[op].kind;
    if (kind == OP_ASSIGN || kind == OP_STORE || kind == OP_EFFECT || kind == OP_CALL)
      connect(web, guard, node);
    if (kind == OP_CALL)
      connect(web, guard, map_get(&web->given, node));
    struct id_list links = related(&walk->links, node);
    for (uint32_t i = 0; i < links.count; i++)
      connect(web, guard, web->graph->links.items[links.items[i]].first_in + ENTRY_INPUT);
    for (uint32_t i = 0; i < links.count; i++)
      if (walk->may_stop[web->graph->links.items[links.items[i]].callee])
        guard = add_stop(walk, block, actual_extra(web, links.items[i], EXTRA_STOPS), guard);
    if (stops_unseen(web->graph, walk->function, block, op))
      guard = add_stop(walk, block, map_get(&web->given, node), guard);
  }
  struct id_list successors = related(&body->cfg.successors, block);
  for (uint32_t i = 0; i < successors.count; i++)
    connect(web, guard, walk->guards[successors.items[i]]);
}

static void connect_function(struct walk *walk) {
  struct web *web = walk->web;
  const struct function_graph *own = &web->graph->functions[walk->function];
  const struct body *body = body_at(web->graph, walk->function);
  walk->guards = arena_ids(web->arena, body->cfg.block_count);
  walk->branches = arena_ids(web->arena, body->cfg.block_count);
  for (du_id node = own->first_op + body->op_count; node < own->end; node++)
    if (node_at(web->graph, node)->kind == NODE_BRANCH)
      walk->branches[node_at(web->graph, node)->index] = node;
  for (du_id block = 0; web->reach == REACH_WORST && block < body->cfg.block_count; block++)
    walk->guards[block] = add_point(web, ROLE_GUARD, walk->function);
  for (uint32_t i = 0; i < body->cfg.order.count; i++)
    connect_block(walk, body->cfg.order.items[i]);
}

void connect_stops(struct web *web) {
  const struct graph *graph = web->graph;
  if (web->reach != REACH_WORST && !graph->points_to->linkage->has_landings)
    return;
  pair_vector calls = {0};
  for (du_id id = 0; id < graph->links.count; id++) {
    const struct link *link = &graph->links.items[id];
    PUSH(web->arena, calls,
         (struct pair){graph->functions[link->caller].first_op + link->call, id});
  }
  struct walk walk = {.web = web,
                      .may_stop = find_stopping(web),
                      .links = relation_of(web->arena, graph->nodes.count, &calls)};
  for (uint32_t i = 0; i < graph->points_to->order.count; i++) {
    walk.function = graph->points_to->order.items[i];
    if (walk.may_stop[walk.function])
      connect_function(&walk);
  }
}
