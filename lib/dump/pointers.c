/* What each pointer that the user's code reads, writes or gets from a call may point to. */
#include "dump/targets.h"
#include "naming/spelling.h"

#include <string.h>

static const char *name_of_result(const struct view *view, const struct body *body,
                                  const struct op *call) {
  if (call->a == DU_NONE || body->ops[call->a].kind != OP_SYMBOL)
    return "(call)";
  return arena_format(view->arena, "%s()",
                      symbol_at(view->analysis->program, body->ops[call->a].id)->name);
}

/* A parameter counts where it gets its first value, and nothing else that the source does not
 * spell. */
static bool is_spelt(const struct body *body, const struct op *op) {
  if (op->flags & OP_SETS_UP)
    return op->instr == DU_NONE;
  return op->instr != DU_NONE && !(op->flags & (OP_TYPE_TAG | OP_MODELLED)) &&
         !(instr_of(body, op)->flags & DU_IMPLICIT);
}

/* Null unless the operation has a pointer that the source has a name for. */
static const char *name_of_pointer(const struct view *view, du_id function, du_id id) {
  const struct graph *graph = &view->analysis->graph;
  const struct body *body = body_at(graph, function);
  const struct op *op = &body->ops[id];
  if (op->type.kind != DU_POINTER || !is_spelt(body, op))
    return NULL;
  if (op->kind == OP_CALL)
    return name_of_result(view, body, op);
  const struct place place = place_of_op(graph, function, id);
  const struct du_variable *variable = place_variable(graph, &place);
  if (variable ? variable->kind == DU_TEMPORARY || !*variable->name : place.symbol == DU_NONE)
    return NULL;
  return place_text(view->arena, graph, &place);
}

/* Projecting a set walks all callers, and most sets come up again and again. */
struct named_sets {
  struct map indexes; /* by the address of the set */
  name_vector names;
};

static const char *name_once(const struct view *view, struct named_sets *known, du_id function,
                             const struct link *caller, const struct targets *set) {
  du_id *index = map_slot(view->arena, &known->indexes, (uintptr_t)set);
  if (*index == DU_NONE) {
    *index = known->names.count;
    PUSH(view->arena, known->names, name_targets(view, function, caller, set));
  }
  return known->names.items[*index];
}

static void print_pointers(const struct view *view, du_id function, const struct link *caller) {
  const struct memory *memory = memory_in(view, function);
  arena_reset(view->arena);
  struct text_map printed = {0};
  struct named_sets known = {0};
  for (du_id id = 0; id < memory->body->op_count; id++) {
    const char *name = name_of_pointer(view, function, id);
    if (!name)
      continue;
    const struct op *op = &memory->body->ops[id];
    const struct targets *set = targets_of(memory, op->kind == OP_STORE ? op->b : id);
    const char *row =
        arena_format(view->arena, "  %u: %s -> {%s}\n", line_of_op(view, function, id), name,
                     name_once(view, &known, function, caller, set));
    du_id *seen = text_map_slot(view->arena, &printed, row, strlen(row));
    if (*seen == DU_NONE)
      fputs(row, view->out);
    *seen = 0;
  }
}

static void print_contexts(const struct view *view, du_id function) {
  if (is_library_code(view->analysis->program, function))
    return;
  const struct graph *graph = &view->analysis->graph;
  const char *name = name_of_function(view, function);
  if (view->merged || memory_in(view, function)->has_unseen_caller) {
    fprintf(view->out, "%s%s\n", name, view->merged ? "" : ", called by unseen code");
    print_pointers(view, function, NULL);
  }
  const id_vector *incoming = &graph->functions[function].incoming;
  for (uint32_t i = 0; !view->merged && i < incoming->count; i++) {
    const struct link *link = &graph->links.items[incoming->items[i]];
    fprintf(view->out, "%s, called by %s at %u\n", name, name_of_function(view, link->caller),
            line_of_op(view, link->caller, link->call));
    print_pointers(view, function, link);
  }
}

bool du_dump_points_to(const struct du_analysis *analysis, enum du_mode mode, FILE *out) {
  return print_view(analysis, mode, out, print_contexts);
}
