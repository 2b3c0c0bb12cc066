/* What each call may run. A library call that has a model is no call by now, and is left out. */
#include "dump/view.h"

/* Overloads and overriders share a name, so each function goes with its line. */
static const char *label_of(const struct view *view, du_id function) {
  return arena_format(view->arena, "%s:%u", name_of_function(view, function),
                      view->analysis->bodies[function].function->range.line);
}

static void add_symbol(const struct view *view, const struct memory *memory, du_id object,
                       name_vector *names) {
  du_id symbol = object_at(memory, object)->id;
  if (is_known_function(memory, object)) {
    FOR_EACH_RELATED(&memory->linkage->definitions, symbol, function)
      PUSH(view->arena, *names, label_of(view, function));
  } else if (object_at(memory, object)->kind == OBJECT_FUNCTION) {
    const char *name = symbol_at(view->analysis->program, symbol)->name;
    PUSH(view->arena, *names, arena_format(view->arena, "%s (unseen)", name));
  } else {
    PUSH(view->arena, *names, "unseen code");
  }
}

static void add_targets(const struct view *view, const struct memory *memory,
                        const struct targets *callees, name_vector *names) {
  for (uint32_t i = 0; i < target_count(callees); i++) {
    const struct object *object = object_at(memory, callees->items[i].object);
    if (object->wanted && !object->escaped)
      add_targets(view, memory, object->resolved, names);
    else
      add_symbol(view, memory, callees->items[i].object, names);
  }
}

static void print_calls(const struct view *view, du_id function) {
  const struct memory *memory = memory_in(view, function);
  const char *entry =
      (view->merged ? merged_has_unseen_caller(view->merged, function) : memory->has_unseen_caller)
          ? ", which unseen code may call"
          : "";
  fprintf(view->out, "%s%s\n", label_of(view, function), entry);
  for (du_id op = 0; op < memory->body->op_count; op++) {
    if (memory->body->ops[op].kind != OP_CALL)
      continue;
    name_vector names = {0};
    add_targets(view, memory, targets_of(memory, memory->body->ops[op].a), &names);
    fprintf(view->out, "  %u: -> %s\n", line_of_op(view, function, op),
            names.count ? join_names(view, &names) : "unseen code");
  }
}

bool du_dump_callgraph(const struct du_analysis *analysis, enum du_mode mode, FILE *out) {
  return print_view(analysis, mode, out, print_calls);
}
