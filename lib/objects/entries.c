/* Which functions unseen code may call, and what it may therefore come by. */
#include "objects/dispatch.h"
#include "objects/points_to.h"

static void hand_out_targets(struct points_to *points_to, const struct memory *memory,
                             const struct targets *set) {
  for (uint32_t i = 0; i < target_count(set); i++) {
    const struct object *object = object_at(memory, set->items[i].object);
    if (object->kind == OBJECT_GLOBAL)
      points_to->escaped_globals[object->id] = true;
    else if (is_code(object))
      hand_out(points_to->handouts, object->id);
  }
}

void hand_out_results(struct points_to *points_to, du_id function) {
  const struct memory *memory = &points_to->memories[function];
  if (!memory->has_unseen_caller)
    return;
  hand_out_targets(points_to, memory, targets_of(memory, memory->body->result));
  for (uint32_t i = 0; i < memory->exports.count; i++) {
    const struct object *object = object_at(memory, memory->exports.items[i]);
    for (uint32_t k = 0; object->holds_pointers && k < object->accesses.count; k++)
      hand_out_targets(points_to, memory, object->accesses.items[k].stored);
  }
}

static void enter(struct points_to *points_to, du_id function, enum entry entry) {
  points_to->entries[function] = entry;
  add_unseen_caller(&points_to->memories[function]);
  hand_out_results(points_to, function);
}

static void enter_symbol(struct points_to *points_to, du_id symbol, enum entry entry) {
  FOR_EACH_RELATED(&points_to->linkage->definitions, symbol, function)
    enter(points_to, function, entry);
}

void enter_handouts(struct points_to *points_to) {
  while (points_to->handouts->fresh.count)
    enter_symbol(points_to, POP(points_to->handouts->fresh), ENTERED_BY_UNSEEN);
}

void enter_program(struct points_to *points_to) {
  if (points_to->linkage->main != DU_NONE)
    enter_symbol(points_to, points_to->linkage->main, ENTERED_AT_START);
  enter_handouts(points_to);
}

struct relation call_graph(const struct points_to *points_to, struct arena *arena) {
  uint32_t count = points_to->linkage->program->functions.count;
  pair_vector calls = {0};
  for (du_id callee = 0; callee < count; callee++)
    for (uint32_t i = 0; i < points_to->callers[callee].count; i++)
      PUSH(arena, calls, (struct pair){points_to->callers[callee].items[i], callee});
  return relation_of(arena, count, &calls);
}

static void reach_from(const struct points_to *points_to, struct arena *scratch,
                       const struct relation *calls, enum entry entry, bool *reached) {
  id_vector order = {0};
  for (uint32_t i = 0; i < points_to->order.count; i++)
    if (points_to->entries[points_to->order.items[i]] == entry)
      relation_post_order(scratch, calls, points_to->order.items[i], reached, &order);
}

/* Library code in a slot that no call selects never runs, and there is nothing to say of it. */
static bool is_idle_slot(const struct linkage *linkage, du_id function) {
  return is_library_code(linkage->program, function) &&
         linkage->symbols[linkage->program->functions.items[function].symbol].address_taken;
}

void enter_uncalled(struct points_to *points_to, struct arena *scratch) {
  const struct relation calls = call_graph(points_to, scratch);
  bool *reached = NEW(scratch, bool, calls.size);
  reach_from(points_to, scratch, &calls, ENTERED_AT_START, reached);
  reach_from(points_to, scratch, &calls, ENTERED_BY_UNSEEN, reached);
  id_vector order = {0};
  /* Those with no caller at all go first, and then one of each cycle that is left. */
  for (int pass = 0; pass < 2; pass++) {
    for (uint32_t i = points_to->order.count; i-- > 0;) {
      du_id function = points_to->order.items[i];
      if (reached[function] || (pass == 0 && points_to->callers[function].count) ||
          is_idle_slot(points_to->linkage, function))
        continue;
      enter(points_to, function, ENTERED_BY_UNSEEN);
      relation_post_order(scratch, &calls, function, reached, &order);
    }
  }
  enter_handouts(points_to);
}

void find_unseen_reach(struct points_to *points_to, struct arena *scratch) {
  const struct relation calls = call_graph(points_to, scratch);
  points_to->reentrant = NEW(points_to->arena, bool, calls.size);
  reach_from(points_to, scratch, &calls, ENTERED_BY_UNSEEN, points_to->reentrant);
  for (uint32_t i = 0; i < points_to->order.count; i++) {
    const struct memory *memory = &points_to->memories[points_to->order.items[i]];
    for (du_id id = 0; id < memory->objects.count; id++)
      if (object_at(memory, id)->kind == OBJECT_GLOBAL && object_at(memory, id)->escaped)
        points_to->escaped_globals[object_at(memory, id)->id] = true;
  }
}
