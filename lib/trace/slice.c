/* The lines that a criterion depends on, or that depend on it. */
#include "trace/criterion.h"
#include "trace/names.h"
#include "trace/receivers.h"
#include "usage/dead_code.h"

#include <stdlib.h>
#include <string.h>

struct slicer {
  struct du_tracer *tracer;
  const struct graph *graph;
  struct walk walk;
  struct map seen;
  VECTOR(struct du_line) lines;
  VECTOR(struct du_range) functions;
  bool *has_line; /* by function */
};

/* What a call prints is part of what its line does. Other lines may share a constant. */
static void start_from(struct slicer *slicer, const id_vector *nodes, bool is_whole_line) {
  for (uint32_t i = 0; i < nodes->count; i++) {
    const struct node *node = node_at(slicer->graph, nodes->items[i]);
    const struct op *op = op_of_node(slicer->graph, nodes->items[i]);
    if (!op || (op->kind != OP_CONSTANT && op->kind != OP_LITERAL))
      walk_jump(&slicer->walk, DU_NONE, nodes->items[i]);
    if (is_whole_line && node->kind == NODE_ACTUAL_OUT)
      walk_jump(&slicer->walk, DU_NONE, actual_extra(slicer->graph, node->index, EXTRA_EFFECTS));
  }
}

/* A statement that only reads has no edge from what makes it run, but the rest of its line has. */
static void start_from_control(struct slicer *slicer, const id_vector *line) {
  const struct graph *graph = slicer->graph;
  FOR_EACH_ID(node, *line) {
    const struct op *op = op_of_node(graph, node);
    struct id_list branches = related(&graph->edges[FORWARD], node);
    if (op && op->kind == OP_PRUNE && branches.count)
      node = branches.items[0];
    FOR_EACH_NEED(graph, node, need)
      if (is_decision(graph, need))
        walk_jump(&slicer->walk, DU_NONE, need);
  }
}

static void add_line(struct slicer *slicer, struct du_range range) {
  struct arena *arena = &slicer->tracer->arena;
  du_id *seen = map_slot(arena, &slicer->seen, pair_key(range.file, range.line));
  if (*seen != DU_NONE || !range.line)
    return;
  *seen = 0;
  PUSH(arena, slicer->lines,
       (struct du_line){program_of(slicer->graph)->files.items[range.file], range.line});
}

static bool is_statement(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  if (!op)
    return node_at(graph, node)->kind == NODE_ACTUAL_IN ||
           node_at(graph, node)->kind == NODE_ACTUAL_OUT;
  if (op->kind == OP_PARAMETER)
    return true;
  return op->instr != DU_NONE && !(op->flags & OP_SETS_UP) && !is_expression(op) &&
         op->kind != OP_PHI && op->kind != OP_ESCAPE && op->kind != OP_UNSEEN;
}

/* A global's first value is set where it is defined. */
static void add_definition(struct slicer *slicer, const struct op *op) {
  const struct du_symbol *symbol = symbol_at(program_of(slicer->graph), op->id);
  if (symbol->kind == DU_GLOBAL && symbol->flags & DU_DEFINED && !(symbol->flags & DU_SYSTEM))
    add_line(slicer, symbol->range);
}

/* An unused value gets as far as its read in code that never runs, and does nothing there. */
static bool is_idle_read(const struct slicer *slicer, du_id node) {
  const struct usage *usage = &slicer->tracer->analysis->usage;
  return slicer->walk.direction == FORWARD && !is_used(usage, node) && !never_runs(usage, node) &&
         is_in_dead_block(slicer->graph, usage->runs, node);
}

static void add_node_lines(struct slicer *slicer, du_id node) {
  const struct graph *graph = slicer->graph;
  const struct op *op = op_of_node(graph, node);
  if (op && op->kind == OP_SYMBOL && slicer->walk.direction == BACKWARD)
    add_definition(slicer, op);
  if (!is_statement(graph, node) || is_idle_read(slicer, node))
    return;
  add_line(slicer, range_of_node(graph, node));
  du_id function = function_of(graph, node);
  if (!slicer->has_line[function])
    PUSH(&slicer->tracer->arena, slicer->functions, body_at(graph, function)->function->range);
  slicer->has_line[function] = true;
}

static int compare_lines(const void *left, const void *right) {
  const struct du_line *a = left;
  const struct du_line *b = right;
  return a->path == b->path ? compare_numbers(a->line, b->line) : strcmp(a->path, b->path);
}

static int compare_ranges(const void *left, const void *right) {
  const struct du_range *a = left;
  const struct du_range *b = right;
  return a->file == b->file ? compare_numbers(a->line, b->line) : compare_numbers(a->file, b->file);
}

const struct du_slice *du_slice(struct du_tracer *tracer, struct du_criterion criterion,
                                bool forward) {
  GUARD(tracer, NULL);
  const struct mentions mentions = find_mentions(tracer, criterion);
  const struct graph *graph = arcs_for(tracer, REACH_PROGRAM)->flow->graph;
  struct slicer slicer = {
      tracer, graph,
      walk_new(&tracer->arena, &tracer->arena, graph, forward ? FORWARD : BACKWARD,
               WALK_VARIANTS | WALK_EACH_PORT, (struct walk_rules){0}),
      .has_line = NEW(&tracer->arena, bool, program_of(graph)->functions.count)};
  if (!criterion.name)
    start_from(&slicer, &mentions.line, true);
  start_from(&slicer, &mentions.writes, false);
  if (!forward || !mentions.writes.count || mentions.is_declaration)
    start_from(&slicer, &mentions.reads, false);
  if (forward) {
    run_walk(&slicer.walk);
  } else {
    start_from_control(&slicer, &mentions.line);
    run_with_receivers(&slicer.walk);
  }

  add_line(&slicer, (struct du_range){.file = mentions.file, .line = criterion.line});
  for (du_id node = 0; node < graph->first_added; node++)
    if (has_reached(&slicer.walk, node) && is_in_user_code(graph, node))
      add_node_lines(&slicer, node);
  if (slicer.lines.count)
    qsort(slicer.lines.items, slicer.lines.count, sizeof(struct du_line), compare_lines);
  if (slicer.functions.count)
    qsort(slicer.functions.items, slicer.functions.count, sizeof(struct du_range), compare_ranges);
  struct du_slice *slice = NEW(&tracer->arena, struct du_slice, 1);
  *slice = (struct du_slice){slicer.lines.items, slicer.functions.items, slicer.lines.count,
                             slicer.functions.count};
  return slice;
}
