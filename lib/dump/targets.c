#include "dump/targets.h"

#include <inttypes.h>

/* A pointer in the memory of one function. */
struct located {
  du_id function;
  struct pointer pointer;
};

struct projection {
  const struct view *view;
  VECTOR(struct located) found;
  struct map indexes; /* into `found`, by function and object */
  id_vector pending;
  name_vector names;
};

static void reach(struct projection *projection, du_id function, struct pointer pointer) {
  struct arena *arena = projection->view->arena;
  du_id *index = map_slot(arena, &projection->indexes, pair_key(function, pointer.object));
  if (*index == DU_NONE) {
    *index = projection->found.count;
    PUSH(arena, projection->found, (struct located){function, pointer});
  } else {
    struct position *known = &projection->found.items[*index].pointer.at;
    const struct position joined = position_join(known, &pointer.at);
    if (position_equal(&joined, known))
      return;
    *known = joined;
  }
  PUSH(arena, projection->pending, *index);
}

static void reach_actuals(struct projection *projection, const struct link *link,
                          struct pointer pointer) {
  const struct memory *memories = projection->view->analysis->points_to.memories;
  const struct object *object = object_at(&memories[link->callee], pointer.object);
  const struct targets *actual =
      memories[link->caller].bindings.items[link->binding].actuals.items[object->export_index];
  for (uint32_t i = 0; i < target_count(actual); i++)
    reach(
        projection, link->caller,
        (struct pointer){actual->items[i].object, position_at(&actual->items[i].at, &pointer.at)});
}

static void reach_all_callers(struct projection *projection, struct located symbolic) {
  const struct graph *graph = &projection->view->analysis->graph;
  const id_vector *incoming = &graph->functions[symbolic.function].incoming;
  for (uint32_t i = 0; i < incoming->count; i++)
    reach_actuals(projection, &graph->links.items[incoming->items[i]], symbolic.pointer);
  if (graph->points_to->memories[symbolic.function].has_unseen_caller)
    PUSH(projection->view->arena, projection->names, "unseen");
}

static const struct du_field *field_holding(const struct du_program *program, du_id record,
                                            int64_t offset) {
  for (uint32_t i = 0; record != DU_NONE && i < program->records.items[record].declared.field_count;
       i++) {
    const struct du_field *field =
        field_at(program, program->records.items[record].first_field + i);
    if (offset > 0 && (uint64_t)offset >= field->offset &&
        (uint64_t)offset - field->offset < field->bits)
      return field;
  }
  return NULL;
}

static const char *with_position(const struct view *view, const char *name, du_id record,
                                 const struct position *at) {
  if (!position_is_exact(at))
    return arena_format(view->arena, "%s[]", name);
  int64_t offset = at->offset;
  for (const struct du_field *field = field_holding(view->analysis->program, record, offset); field;
       field = field_holding(view->analysis->program, field->record, offset)) {
    name = *field->name ? arena_format(view->arena, "%s.%s", name, field->name) : name;
    offset -= (int64_t)field->offset;
  }
  return offset ? arena_format(view->arena, "%s%+" PRId64, name, offset / 8) : name;
}

static const char *name_local(const struct view *view, struct pair local,
                              const struct position *at) {
  const struct du_variable *variable =
      &view->analysis->bodies[local.from].function->variables[local.to];
  const char *name = arena_format(view->arena, "%s::%s", name_of_function(view, local.from),
                                  variable->kind == DU_TEMPORARY ? "(temporary)" : variable->name);
  return with_position(view, name, variable->record, at);
}

static const char *name_heap(const struct view *view, const struct located *located,
                             const struct object *object) {
  const pair_vector *sites =
      view->merged ? &view->merged->origins : &view->analysis->points_to.sites;
  struct pair site = sites->items[object->id];
  const char *name = arena_format(view->arena, "heap:%u", line_of_op(view, site.from, site.to));
  if (object->parent != DU_NONE)
    name = arena_format(view->arena, "%s@%u", name,
                        line_of_op(view, located->function, object->parent));
  return with_position(view, name, DU_NONE, &located->pointer.at);
}

static const char *name_object(const struct view *view, const struct located *located,
                               const struct object *object) {
  if (object->kind == OBJECT_HEAP)
    return name_heap(view, located, object);
  if (object->kind == OBJECT_LOCAL)
    return name_local(view,
                      view->merged ? view->merged->origins.items[object->id]
                                   : (struct pair){located->function, object->id},
                      &located->pointer.at);
  if (object->id == DU_NONE)
    return object->kind == OBJECT_WORLD ? "unseen" : "literal";
  const struct du_symbol *symbol = symbol_at(view->analysis->program, object->id);
  return with_position(view, symbol->name, symbol->record, &located->pointer.at);
}

static const struct object *object_of(const struct view *view, const struct located *located) {
  return object_at(view->merged ? &view->merged->memory : memory_in(view, located->function),
                   located->pointer.object);
}

const char *name_targets(const struct view *view, du_id function, const struct link *caller,
                         const struct targets *set) {
  struct projection projection = {.view = view};
  for (uint32_t i = 0; i < target_count(set); i++) {
    if (!is_symbolic(object_of(view, &(struct located){function, set->items[i]})))
      reach(&projection, function, set->items[i]);
    else if (caller)
      reach_actuals(&projection, caller, set->items[i]);
    else
      PUSH(view->arena, projection.names, "unseen");
  }
  while (projection.pending.count) {
    const struct located located = projection.found.items[POP(projection.pending)];
    if (is_symbolic(object_of(view, &located)))
      reach_all_callers(&projection, located);
  }
  for (uint32_t i = 0; i < projection.found.count; i++) {
    const struct object *object = object_of(view, &projection.found.items[i]);
    if (!is_symbolic(object))
      PUSH(view->arena, projection.names, name_object(view, &projection.found.items[i], object));
  }
  return join_names(view, &projection.names);
}
