/* Two files that each hold a main are never linked together. So where only such files know a name,
 * and each of them defines it, each has its own. */
#include "sil/copies.h"

#include <string.h>

struct census {
  struct du_program *program;
  bool *has_main;     /* by unit */
  struct map defined; /* by unit and symbol */
  uint32_t *definers; /* by symbol */
  bool *is_shared;    /* by symbol: some other code defines or mentions it */
};

static void count_definitions(struct census *census, du_id main) {
  struct du_program *program = census->program;
  for (du_id id = 0; id < program->functions.count; id++) {
    const struct du_function *function = &program->functions.items[id];
    du_id unit = program->origins.items[id].unit;
    struct du_symbol declared = *symbol_at(program, function->symbol);
    declared.range = function->range;
    if (function->symbol == main && unit != DU_NONE)
      census->has_main[unit] = true;
    if (!(declared.flags & DU_INTERNAL))
      PUSH(&program->arena, program->definitions,
           (struct definition){unit, function->symbol, declared});
  }
  FOR_EACH(each, program->definitions) {
    census->definers[each->symbol]++;
    *map_slot(&program->scratch, &census->defined, pair_key(each->unit, each->symbol)) = 0;
    census->is_shared[each->symbol] |=
        each->unit == DU_NONE || !census->has_main[each->unit] || each->symbol == main ||
        symbol_at(program, each->symbol)->flags & (DU_INLINE | DU_REPLACEABLE | DU_IN_HEADER);
  }
}

static void note_mention(struct census *census, du_id unit, du_id symbol) {
  if (census->definers[symbol] > 1 && map_get(&census->defined, pair_key(unit, symbol)) == DU_NONE)
    census->is_shared[symbol] = true;
}

static void count_mentions(struct census *census) {
  const struct du_program *program = census->program;
  for (du_id id = 0; id < program->functions.count; id++)
    for (uint32_t i = 0; i < program->functions.items[id].expr_count; i++)
      if (program->functions.items[id].exprs[i].kind == DU_SYMBOL)
        note_mention(census, program->origins.items[id].unit,
                     program->functions.items[id].exprs[i].id);
  for (du_id id = 0; id < program->references.count; id++)
    note_mention(census, program->reference_units.items[id], program->references.items[id].target);
  for (uint32_t i = 0; i < program->skipped.count; i++)
    census->is_shared[program->skipped.items[i].symbol] = true;
}

/* The first to define a name keeps the symbol. */
static struct map *give_own_symbols(const struct census *census) {
  struct du_program *program = census->program;
  struct map *new_ids = NEW(&program->scratch, struct map, program->unit_count);
  bool *is_taken = NEW(&program->scratch, bool, program->symbols.count);
  FOR_EACH(each, program->definitions) {
    if (is_taken[each->symbol] && !census->is_shared[each->symbol]) {
      struct du_symbol own = each->declared;
      own.link_name = symbol_at(program, each->symbol)->link_name;
      own.name = symbol_at(program, each->symbol)->name;
      own.flags |= symbol_at(program, each->symbol)->flags & DU_EXPOSED;
      *map_slot(&program->scratch, &new_ids[each->unit], each->symbol) = program->symbols.count;
      PUSH(&program->arena, program->symbols, own);
    }
    is_taken[each->symbol] = true;
  }
  return new_ids;
}

static void separate(struct du_program *program, du_id main) {
  struct arena *scratch = &program->scratch;
  struct census census = {program,
                          NEW(scratch, bool, program->unit_count),
                          {0},
                          NEW(scratch, uint32_t, program->symbols.count),
                          NEW(scratch, bool, program->symbols.count)};
  count_definitions(&census, main);
  count_mentions(&census);
  const struct map *new_ids = give_own_symbols(&census);
  for (du_id id = 0; id < program->functions.count; id++)
    if (program->origins.items[id].unit != DU_NONE)
      rename_symbols(&program->functions.items[id], &new_ids[program->origins.items[id].unit]);
  for (du_id id = 0; id < program->references.count; id++) {
    struct du_reference *reference = &program->references.items[id];
    const struct map *own = &new_ids[program->reference_units.items[id]];
    reference->holder = renamed_symbol(own, reference->holder);
    reference->target = renamed_symbol(own, reference->target);
  }
}

bool du_end_program(struct du_program *program) {
  GUARD(program, false);
  du_id main = external_named(program, "main");
  bool has_open_unit = program->unit_start.function < program->functions.count ||
                       program->unit_start.reference < program->references.count;
  if (main != DU_NONE && program->unit_count > 1 && !has_open_unit && !program->is_ended)
    separate(program, main);
  program->is_ended = true;
  arena_free(&program->scratch);
  return true;
}
