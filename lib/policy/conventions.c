#include "policy/conventions.h"

#include <string.h>

/* A slip is made once or twice. What a whole family of functions does is its convention. */
enum { MIN_FAMILY = 3, MIN_CONTEXT_TAKERS = 10 };

/* How many lines have each key, so that the copies of one function count once. */
struct groups {
  struct arena *arena;
  struct text_map ids;
  struct map lines;
  id_vector sizes;
};

static du_id group_of(struct groups *groups, const char *key) {
  du_id *id = text_map_slot(groups->arena, &groups->ids, key, strlen(key));
  if (*id == DU_NONE) {
    *id = groups->sizes.count;
    PUSH(groups->arena, groups->sizes, 0);
  }
  return *id;
}

static void join(struct groups *groups, const char *key, uint32_t line) {
  if (!key)
    return;
  du_id group = group_of(groups, key);
  du_id *member = map_slot(groups->arena, &groups->lines, pair_key(group, line));
  groups->sizes.items[group] += *member == DU_NONE;
  *member = 0;
}

static uint32_t size_of(struct groups *groups, const char *key) {
  if (!key)
    return 0;
  du_id group = group_of(groups, key);
  return groups->sizes.items[group];
}

static bool is_never_read(const struct claims *claims, const struct claim *claim) {
  if (claim->kind != CLAIM_PARAMETER || place_intent(claims->graph, &claim->place) & DU_MARKED)
    return false;
  const struct body *body = body_at(claims->graph, claim->place.function);
  for (const struct op *op = body->ops + body->parameter_count; op < body->ops + body->op_count;
       op++)
    if (op->id == claim->place.variable && (op->kind == OP_READ || op->kind == OP_LOCAL))
      return false;
  return true;
}

/* The file, the first word of the function's name, and the parameter. Null if it has no family. */
static const char *family_key(const struct claims *claims, const struct claim *claim) {
  const struct body *body = body_at(claims->graph, claim->place.function);
  const char *name = symbol_at(claims->program, body->function->symbol)->name;
  const char *end = strchr(name + strspn(name, "_"), '_');
  return end ? arena_format(claims->arena, "%u:%.*s:%s", claim->range.file, (int)(end - name), name,
                            claim->subject)
             : NULL;
}

/* The first parameter that is written, if it is a pointer. Else null. */
static const struct du_variable *leading_pointer(const struct body *body) {
  for (du_id id = 0; id < body->parameter_count; id++) {
    const struct du_variable *variable = &body->function->variables[id];
    if (variable->kind == DU_PARAMETER && !(variable->flags & DU_THIS))
      return variable->type.kind == DU_POINTER && !(variable->flags & DU_BY_ADDRESS) ? variable
                                                                                     : NULL;
  }
  return NULL;
}

static const char *context_key(struct arena *arena, const struct du_variable *pointer) {
  return arena_format(arena, "%u:%s", pointer->range.file, pointer->name);
}

static struct groups context_takers(const struct claims *claims) {
  struct groups takers = {.arena = claims->arena};
  const id_vector *order = &claims->graph->points_to->order;
  for (uint32_t i = 0; i < order->count; i++) {
    const struct du_variable *pointer = leading_pointer(body_at(claims->graph, order->items[i]));
    if (pointer && is_user_function(claims, order->items[i]))
      join(&takers, context_key(claims->arena, pointer), pointer->range.line);
  }
  return takers;
}

static bool is_context(const struct claims *claims, struct groups *takers,
                       const struct place *place) {
  const struct du_variable *pointer = leading_pointer(body_at(claims->graph, place->function));
  return pointer && pointer == place_variable(claims->graph, place) &&
         size_of(takers, context_key(claims->arena, pointer)) >= MIN_CONTEXT_TAKERS;
}

static void add_parameter(struct arena *arena, struct map *found, const struct place *place) {
  *map_slot(arena, found, pair_key(place->function, place->variable)) = 0;
}

struct map conventional_parameters(const struct claims *claims) {
  struct groups families = {.arena = claims->arena};
  id_vector unread = {0};
  for (du_id id = 0; id < claims->all.count; id++) {
    const struct claim *claim = &claims->all.items[id];
    if (!is_never_read(claims, claim))
      continue;
    PUSH(claims->arena, unread, id);
    join(&families, family_key(claims, claim), claim->range.line);
  }
  struct groups takers = context_takers(claims);
  struct map found = {0};
  for (uint32_t i = 0; i < unread.count; i++) {
    const struct claim *claim = &claims->all.items[unread.items[i]];
    if (size_of(&families, family_key(claims, claim)) < MIN_FAMILY &&
        !is_context(claims, &takers, &claim->place))
      continue;
    add_parameter(claims->arena, &found, &claim->place);
    for (uint32_t k = 0; k < claim->copies.count; k++)
      add_parameter(claims->arena, &found, &claim->copies.items[k]);
  }
  return found;
}
