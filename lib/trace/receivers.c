#include "trace/receivers.h"

enum { MAX_ROUNDS = 8 };

static bool is_dispatched(const struct graph *graph, const struct link *link) {
  const struct memory *memory = &graph->points_to->memories[link->caller];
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

/* With no `held`, it opens them all. False if none is left to open. */
static bool open_links(struct spread *spread, const bool *held, bool *is_shut) {
  const struct graph *graph = spread->web->graph;
  bool opened = false;
  for (du_id id = 0; id < graph->links.count; id++) {
    if (!is_shut[id] ||
        (held && !held[body_at(graph, graph->links.items[id].callee)->function->symbol]))
      continue;
    is_shut[id] = false;
    opened = true;
  }
  return opened;
}

void run_with_receivers(struct spread *spread) {
  const struct graph *graph = spread->web->graph;
  struct arena *arena = spread->web->arena;
  bool *held = held_from_the_start(graph, arena);
  bool *is_shut = NEW(arena, bool, graph->links.count + 1);
  for (du_id id = 0; id < graph->links.count; id++)
    is_shut[id] = is_dispatched(graph, &graph->links.items[id]);
  spread->is_shut = is_shut;
  for (uint32_t round = 1;; round++) {
    run_spread(spread);
    for (uint32_t i = 0; i < spread->touched.count; i++) {
      du_id node = node_of_vertex(spread->web, spread->touched.items[i] / 2);
      const struct op *op = node == DU_NONE ? NULL : op_of_node(graph, node);
      if (op && op->kind == OP_SYMBOL && !held[op->id])
        add_symbol(graph, arena, op->id, held);
    }
    if (!open_links(spread, round < MAX_ROUNDS ? held : NULL, is_shut))
      return;
    resume_spread(spread);
  }
}
