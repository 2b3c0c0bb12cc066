#include "trace/criterion.h"

#include "trace/names.h"

#include <string.h>

struct finder {
  struct du_tracer *tracer;
  const struct graph *graph;
  struct du_criterion criterion;
  struct mentions found;
  const char *longer_name; /* of a place on the line that ends in a field of that name */
  name_vector names;       /* on the line */
  uint32_t before, after;  /* the nearest lines with code, or 0 */
};

bool is_write(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  if (!op)
    return node_at(graph, node)->kind == NODE_ACTUAL_OUT;
  return (op->kind == OP_ASSIGN || op->kind == OP_STORE || op->kind == OP_PARAMETER) &&
         !(op->flags & OP_SETS_UP);
}

/* The start of a lifetime takes the variable's address, and is no mention of it. */
static bool sets_up(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  const struct du_instr *instr = op ? instr_of(body_at(graph, function_of(graph, node)), op) : NULL;
  return op && op->kind != OP_PARAMETER && (!instr || instr->kind == DU_ENTER);
}

bool is_mention(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  if (!op)
    return node_at(graph, node)->kind == NODE_ACTUAL_OUT ||
           node_at(graph, node)->kind == NODE_ACTUAL_IN;
  return !sets_up(graph, node) &&
         (is_write(graph, node) || is_address(op) || op->kind == OP_READ || op->kind == OP_LOAD);
}

bool place_is_called(struct arena *arena, const struct graph *graph, const struct place *place,
                     const char *name) {
  du_id field = place_field(graph, place);
  if (field != DU_NONE && strcmp(field_at(program_of(graph), field)->name, name) == 0)
    return true;
  const char *text = known_name(arena, graph, place);
  return text && name_matches(text, name);
}

static bool is_on_line(const struct finder *finder, struct du_range range) {
  return range.file == finder->found.file && range.line == finder->criterion.line;
}

static void note_other_line(struct finder *finder, struct du_range range) {
  if (range.file != finder->found.file || !range.line)
    return;
  if (range.line < finder->criterion.line && range.line > finder->before)
    finder->before = range.line;
  if (range.line > finder->criterion.line && (!finder->after || range.line < finder->after))
    finder->after = range.line;
}

static void add_mention(struct finder *finder, du_id node, const struct place *place) {
  struct mentions *found = &finder->found;
  id_vector *list = is_write(finder->graph, node) ? &found->writes : &found->reads;
  if (!found->is_declaration && (list == &found->writes ? !list->count : !found->range.line))
    found->range = range_of_argument(finder->graph, node);
  PUSH(&finder->tracer->arena, *list, node);
  found->flags |= place_intent(finder->graph, place);
}

static bool is_spelt(const struct finder *finder, const struct place *place) {
  const char *text = known_name(&finder->tracer->arena, finder->graph, place);
  return text && name_matches(text, finder->criterion.name);
}

/* A pointer or a record stands for what a call is given through it, too. */
static bool is_meant(const struct finder *finder, du_id node, const struct place *place) {
  struct place root = *place;
  const struct op *op = op_of_node(finder->graph, node);
  if (!op || op->flags & OP_MODELLED)
    root.step_count = 0;
  return is_spelt(finder, place) || (!is_write(finder->graph, node) && is_spelt(finder, &root));
}

static void visit_node(struct finder *finder, du_id node) {
  const struct graph *graph = finder->graph;
  struct arena *arena = &finder->tracer->arena;
  if (sets_up(graph, node))
    return;
  if (!is_on_line(finder, range_of_node(graph, node)) &&
      !is_on_line(finder, range_of_argument(graph, node))) {
    note_other_line(finder, range_of_node(graph, node));
    return;
  }
  PUSH(arena, finder->found.line, node);
  if (!is_mention(graph, node))
    return;
  const struct place place = place_mentioned(graph, node);
  const char *name = known_name(arena, graph, &place);
  /* A callee's globals are not mentioned where it is called. */
  if (!name || (!op_of_node(graph, node) && place.symbol != DU_NONE))
    return;
  if (op_of_node(graph, node))
    PUSH(arena, finder->names, name);
  if (finder->criterion.name && is_meant(finder, node, &place))
    add_mention(finder, node, &place);
  else if (finder->criterion.name && (!finder->longer_name || is_write(graph, node)) &&
           place_is_called(arena, graph, &place, finder->criterion.name))
    finder->longer_name = name;
}

static bool declares(struct finder *finder, const char *name, struct du_range range,
                     uint32_t flags) {
  if (!is_on_line(finder, range) || !*name)
    return false;
  PUSH(&finder->tracer->arena, finder->names, name);
  if (!finder->criterion.name || !name_matches(name, finder->criterion.name))
    return false;
  finder->found.is_declaration = true;
  finder->found.range = range;
  finder->found.flags |= flags;
  return true;
}

static bool is_within(const struct graph *graph, const struct place *place,
                      const struct place *declared) {
  if (declared->step_count)
    return place_field(graph, place) == declared->steps[0].id;
  return place->variable == declared->variable && place->symbol == declared->symbol &&
         place_is_owned(graph, place);
}

static void mention_everywhere(struct finder *finder, const struct place *declared) {
  const struct graph *graph = finder->graph;
  for (du_id node = 0; node < graph->nodes.count; node++) {
    if (!op_of_node(graph, node) || !is_mention(graph, node) ||
        (declared->function != DU_NONE && function_of(graph, node) != declared->function))
      continue;
    const struct place place = place_mentioned(graph, node);
    if (is_within(graph, &place, declared))
      add_mention(finder, node, &place);
  }
}

static void find_declarations(struct finder *finder) {
  const struct du_program *program = program_of(finder->graph);
  const struct place none = {.function = DU_NONE, .variable = DU_NONE, .symbol = DU_NONE};
  const id_vector *order = &finder->graph->points_to->order;
  for (uint32_t i = 0; i < order->count; i++) {
    const struct du_function *function = &program->functions.items[order->items[i]];
    for (du_id id = 0; id < function->variable_count; id++) {
      const struct du_variable *variable = &function->variables[id];
      if (variable->kind != DU_LOCAL ||
          !declares(finder, variable->name, variable->range, variable->flags))
        continue;
      finder->found.is_local = true;
      mention_everywhere(finder, &(struct place){order->items[i], id, .symbol = DU_NONE});
    }
  }
  for (du_id id = 0; id < program->symbols.count; id++) {
    const struct du_symbol *symbol = symbol_at(program, id);
    if (symbol->kind == DU_GLOBAL && declares(finder, symbol->name, symbol->range, symbol->flags))
      mention_everywhere(finder, &(struct place){DU_NONE, DU_NONE, .symbol = id});
  }
  for (du_id id = 0; id < program->fields.count; id++) {
    const struct du_field *field = field_at(program, id);
    if (!declares(finder, field->name, field->range, field->flags))
      continue;
    struct place place = none;
    place_add(&place, (struct place_step){INTO_FIELD, id, 0});
    mention_everywhere(finder, &place);
  }
}

static _Noreturn void reject(struct finder *finder) {
  struct arena *arena = &finder->tracer->arena;
  const struct du_criterion *asked = &finder->criterion;
  const char *why = "the line has no code that was analysed";
  const char *names = list_of_names(arena, &finder->names);
  if (asked->name && (*names || finder->found.line.count))
    why = arena_format(arena, "nothing on the line is called '%s'; it has %s", asked->name,
                       *names ? names : "no names");
  else if (*names)
    why = arena_format(arena, "the line has no code; add one of the names that it declares: %s",
                       names);
  else if (finder->before && finder->after)
    why = arena_format(arena, "%s; lines %u and %u have", why, finder->before, finder->after);
  else if (finder->before || finder->after)
    why = arena_format(arena, "%s; line %u has", why, finder->before + finder->after);
  tracer_fail(finder->tracer, arena_format(arena, "%s:%u: %s", asked->path, asked->line, why));
}

struct mentions find_mentions(struct du_tracer *tracer, struct du_criterion criterion) {
  struct finder finder = {tracer, tracer->graph, criterion,
                          .found = {criterion.name, .file = DU_NONE}};
  const struct du_program *program = program_of(tracer->graph);
  for (du_id id = 0; id < program->files.count; id++)
    if (strcmp(program->files.items[id], criterion.path) == 0)
      finder.found.file = id;
  for (du_id node = 0; node < tracer->graph->nodes.count; node++)
    visit_node(&finder, node);
  const struct mentions *found = &finder.found;
  if (criterion.name ? found->writes.count || found->reads.count : found->line.count)
    return *found;
  if (finder.longer_name)
    return find_mentions(tracer,
                         (struct du_criterion){criterion.path, criterion.line, finder.longer_name});
  find_declarations(&finder);
  if (!found->is_declaration)
    reject(&finder);
  return *found;
}
