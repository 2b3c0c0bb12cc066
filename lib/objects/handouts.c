#include "objects/handouts.h"

enum { MAX_TABLE_SLOTS = 256 };

static bool is_function(const struct linkage *linkage, du_id symbol) {
  return symbol_at(linkage->program, symbol)->kind == DU_FUNCTION;
}

struct id_list table_slots(const struct linkage *linkage, du_id symbol) {
  if (symbol == DU_NONE ||
      (symbol_at(linkage->program, symbol)->flags & (DU_CONSTANT | DU_REPLACEABLE)) != DU_CONSTANT)
    return (struct id_list){0};
  struct id_list slots = related(&linkage->references, symbol);
  return slots.count <= MAX_TABLE_SLOTS ? slots : (struct id_list){0};
}

/* Tables within tables are handed out from the start, so one level is enough. */
void hand_out(struct handouts *handouts, du_id symbol) {
  if (symbol == DU_NONE || handouts->symbols[symbol])
    return;
  const struct linkage *linkage = handouts->linkage;
  handouts->symbols[symbol] = true;
  if (is_function(linkage, symbol)) {
    PUSH(handouts->arena, handouts->fresh, symbol);
    return;
  }
  struct id_list slots = table_slots(linkage, symbol);
  for (uint32_t i = 0; i < slots.count; i++) {
    du_id target = linkage->program->references.items[slots.items[i]].target;
    if (is_function(linkage, target))
      hand_out(handouts, target);
  }
}

struct handouts *handouts_new(struct arena *arena, const struct linkage *linkage) {
  const struct du_program *program = linkage->program;
  struct handouts *handouts = NEW(arena, struct handouts, 1);
  *handouts = (struct handouts){arena, linkage, NEW(arena, bool, program->symbols.count), {0}};
  for (du_id symbol = 0; symbol < program->symbols.count; symbol++)
    if (linkage->symbols[symbol].visible ||
        (is_function(linkage, symbol) && !linkage->symbols[symbol].known))
      hand_out(handouts, symbol);
  for (uint32_t i = 0; i < program->references.count; i++) {
    const struct du_reference *reference = &program->references.items[i];
    if (!is_function(linkage, reference->target) || !table_slots(linkage, reference->holder).count)
      hand_out(handouts, reference->target);
  }
  return handouts;
}
