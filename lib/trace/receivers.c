#include "trace/receivers.h"

enum { MAX_ROUNDS = 8 };

static bool is_dispatched(const struct graph *graph, const struct link *link) {
  const struct memory *memory = memory_of(graph, link->caller);
  const struct op *call = &memory->body->ops[link->call];
  return memory->body->ops[call->a].kind != OP_SYMBOL && !calls_unseen_code(memory, link->call) &&
         graph->points_to->linkage->closed;
}

static void add_symbol(const struct graph *graph, struct arena *arena, du_id symbol, bool *held) {
  const struct linkage *linkage = graph->points_to->linkage;
  id_vector pending = {0};
  PUSH(arena, pending, symbol);
  while (pending.count) {
    du_id holder = POP(pending);
    struct id_list references = related(&linkage->references, holder);
    for (uint32_t i = 0; !held[holder] && i < references.count; i++)
      PUSH(arena, pending, linkage->program->references.items[references.items[i]].target);
    held[holder] = true;
  }
}

/* What a variable starts with can be read where the slice never names the variable. */
static bool *held_from_the_start(const struct graph *graph, struct arena *arena) {
  const struct du_program *program = program_of(graph);
  bool *held = NEW(arena, bool, program->symbols.count);
  for (du_id id = 0; id < program->symbols.count; id++)
    if (symbol_at(program, id)->kind == DU_GLOBAL && !(symbol_at(program, id)->flags & DU_CONSTANT))
      add_symbol(graph, arena, id, held);
  return held;
}

struct receivers {
  struct walk *walk;
  bool *held;          /* by symbol: the slice may take its address */
  item_vector waiting; /* actual outputs of calls that it does not yet choose */
  bool opens_all;
};

static bool is_shut(const struct receivers *receivers, du_id id) {
  const struct graph *graph = receivers->walk->graph;
  const struct link *link = &graph->links.items[id];
  return !receivers->opens_all && is_dispatched(graph, link) &&
         !receivers->held[body_at(graph, link->callee)->function->symbol];
}

/* A call that is shut needs only what chooses its callee. */
static bool may_leave(void *context, struct item item) {
  struct receivers *receivers = context;
  struct walk *walk = receivers->walk;
  const struct node *node = node_at(walk->graph, item.node);
  const struct op *op = op_of_node(walk->graph, item.node);
  if (op && op->kind == OP_SYMBOL && !receivers->held[op->id])
    add_symbol(walk->graph, walk->arena, op->id, receivers->held);
  if (node->kind != NODE_ACTUAL_OUT || !is_shut(receivers, node->index))
    return true;
  PUSH(walk->arena, receivers->waiting, item);
  walk_mark(walk,
            (struct item){actual_node(walk->graph, node->index, INPUTS, ENTRY_INPUT), item.lane},
            ways_at(walk, item));
  return false;
}

/* False if none is left to open. */
static bool open_calls(struct receivers *receivers) {
  item_vector *waiting = &receivers->waiting;
  uint32_t count = waiting->count;
  waiting->count = 0;
  for (uint32_t i = 0; i < count; i++) {
    if (is_shut(receivers, node_at(receivers->walk->graph, waiting->items[i].node)->index))
      waiting->items[waiting->count++] = waiting->items[i];
    else
      walk_again(receivers->walk, waiting->items[i]);
  }
  return waiting->count < count;
}

void run_with_receivers(struct walk *walk) {
  struct receivers receivers = {walk, held_from_the_start(walk->graph, walk->arena), {0}, false};
  walk->rules = (struct walk_rules){&receivers, NULL, may_leave};
  uint32_t round = 0;
  do {
    run_walk(walk);
    receivers.opens_all = ++round == MAX_ROUNDS;
  } while (open_calls(&receivers));
  walk->rules = (struct walk_rules){0};
}
