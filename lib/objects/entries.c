/* Which functions unseen code may call, and which globals it may therefore come by. */
#include "objects/points_to.h"

static enum entry entry_of(const struct linkage *linkage, du_id symbol) {
  const struct symbol_facts *facts = &linkage->symbols[symbol];
  if (facts->visible || facts->address_taken || !facts->known)
    return ENTERED_BY_UNSEEN;
  return symbol == linkage->main ? ENTERED_AT_START : ENTERED_BY_CALLS;
}

static struct relation call_graph(const struct points_to *points_to, struct arena *scratch) {
  uint32_t count = points_to->linkage->program->functions.count;
  pair_vector calls = {0};
  for (du_id callee = 0; callee < count; callee++)
    for (uint32_t i = 0; i < points_to->callers[callee].count; i++)
      PUSH(scratch, calls, (struct pair){points_to->callers[callee].items[i], callee});
  return relation_of(scratch, count, &calls);
}

static void reach_from(const struct points_to *points_to, struct arena *scratch,
                       const struct relation *calls, enum entry entry, bool *reached) {
  id_vector order = {0};
  for (uint32_t i = 0; i < points_to->order.count; i++)
    if (points_to->entries[points_to->order.items[i]] == entry)
      relation_post_order(scratch, calls, points_to->order.items[i], reached, &order);
}

/* A function that nothing calls is judged by itself, as if it were visible. */
static void enter_uncalled(struct points_to *points_to, struct arena *scratch,
                           const struct relation *calls) {
  bool *reached = NEW(scratch, bool, calls->size);
  reach_from(points_to, scratch, calls, ENTERED_AT_START, reached);
  reach_from(points_to, scratch, calls, ENTERED_BY_UNSEEN, reached);
  id_vector order = {0};
  for (uint32_t i = points_to->order.count; i-- > 0;) {
    du_id function = points_to->order.items[i];
    if (!reached[function])
      points_to->entries[function] = ENTERED_BY_UNSEEN;
    relation_post_order(scratch, calls, function, reached, &order);
  }
}

static void hand_out(struct points_to *points_to, const struct memory *memory,
                     const struct targets *set) {
  for (uint32_t i = 0; i < target_count(set); i++) {
    const struct object *object = object_at(memory, set->items[i].object);
    if (object->kind == OBJECT_GLOBAL)
      points_to->escaped_globals[object->id] = true;
  }
}

static void find_escaped_globals(struct points_to *points_to, du_id function) {
  const struct memory *memory = &points_to->memories[function];
  bool unseen_caller = points_to->entries[function] == ENTERED_BY_UNSEEN;
  if (unseen_caller)
    hand_out(points_to, memory, targets_of(memory, memory->body->result));
  for (du_id id = 0; id < memory->objects.count; id++) {
    const struct object *object = object_at(memory, id);
    if (object->kind == OBJECT_GLOBAL && object->escaped)
      points_to->escaped_globals[object->id] = true;
    for (uint32_t i = 0;
         unseen_caller && object->export_index != DU_NONE && i < object->accesses.count; i++)
      hand_out(points_to, memory, object->accesses.items[i].stored);
  }
}

void find_entries(struct points_to *points_to, struct arena *scratch) {
  const struct du_program *program = points_to->linkage->program;
  points_to->entries = NEW(points_to->arena, enum entry, program->functions.count);
  points_to->reentrant = NEW(points_to->arena, bool, program->functions.count);
  points_to->escaped_globals = NEW(points_to->arena, bool, program->symbols.count);
  for (du_id function = 0; function < program->functions.count; function++)
    points_to->entries[function] =
        entry_of(points_to->linkage, program->functions.items[function].symbol);
  struct relation calls = call_graph(points_to, scratch);
  enter_uncalled(points_to, scratch, &calls);
  reach_from(points_to, scratch, &calls, ENTERED_BY_UNSEEN, points_to->reentrant);
  for (uint32_t i = 0; i < points_to->order.count; i++)
    find_escaped_globals(points_to, points_to->order.items[i]);
}
