#include "sil/copies.h"

#include <string.h>

enum { MAX_COMPARISONS = 8 };

static bool same_text(const char *a, const char *b) { return a && b ? strcmp(a, b) == 0 : a == b; }

static bool same_items(const void *a, const void *b, uint32_t count, size_t size) {
  return !count || memcmp(a, b, count * size) == 0;
}

#define SAME_ITEMS(a, b, items, count)                                                             \
  ((a)->count == (b)->count && same_items((a)->items, (b)->items, (a)->count, sizeof *(a)->items))

static bool same_variable(const struct du_variable *a, const struct du_variable *b) {
  return a->kind == b->kind && a->flags == b->flags && a->record == b->record &&
         a->type.kind == b->type.kind && a->type.bits == b->type.bits &&
         a->elements.bytes == b->elements.bytes && a->elements.count == b->elements.count &&
         same_text(a->name, b->name);
}

static bool same_expr(const struct du_expr *a, const struct du_expr *b, const struct map *new_ids) {
  uint32_t operands = operand_count(a->kind);
  if (a->kind != b->kind || a->type.kind != b->type.kind || a->type.bits != b->type.bits ||
      (operands > 0 && a->left != b->left) || (operands > 1 && a->right != b->right))
    return false;
  if (a->kind == DU_INTEGER || a->kind == DU_INDEX)
    return a->value == b->value;
  if (a->kind == DU_STRING)
    return same_text(a->text, b->text);
  return !has_id(a->kind) ||
         a->id == (a->kind == DU_SYMBOL ? renamed_symbol(new_ids, b->id) : b->id);
}

/* `new_ids` applies to the symbols of the second. */
static bool same_function(const struct du_function *a, const struct du_function *b,
                          const struct map *new_ids) {
  bool same =
      a->variable_count == b->variable_count && a->expr_count == b->expr_count &&
      same_items(&a->range, &b->range, 1, sizeof a->range) &&
      SAME_ITEMS(a, b, instrs, instr_count) && SAME_ITEMS(a, b, arguments, argument_count) &&
      SAME_ITEMS(a, b, blocks, block_count) && SAME_ITEMS(a, b, successors, successor_count);
  for (uint32_t i = 0; same && i < a->variable_count; i++)
    same = same_variable(&a->variables[i], &b->variables[i]);
  for (uint32_t i = 0; same && i < a->expr_count; i++)
    same = same_expr(&a->exprs[i], &b->exprs[i], new_ids);
  return same;
}

static du_id find_copy(const struct du_program *program, const struct du_function *function,
                       const struct map *new_ids) {
  du_id id = map_get(&program->last_definitions, renamed_symbol(new_ids, function->symbol));
  for (int tries = 0; id != DU_NONE && tries < MAX_COMPARISONS;
       tries++, id = program->origins.items[id].previous)
    if (same_function(&program->functions.items[id], function, new_ids))
      return id;
  return DU_NONE;
}

bool has_copy(struct du_program *program, const struct du_function *function) {
  du_id copy = find_copy(program, function, &(struct map){0});
  if (copy != DU_NONE)
    program->origins.items[copy].unit = DU_NONE;
  return copy != DU_NONE;
}

void note_definition(struct du_program *program, du_id function) {
  du_id *last = map_slot(&program->arena, &program->last_definitions,
                         program->functions.items[function].symbol);
  program->origins.items[function].previous = *last;
  *last = function;
}

void rename_symbols(struct du_function *function, const struct map *new_ids) {
  function->symbol = renamed_symbol(new_ids, function->symbol);
  struct du_expr *exprs = (struct du_expr *)function->exprs;
  for (uint32_t i = 0; new_ids->count && i < function->expr_count; i++)
    if (exprs[i].kind == DU_SYMBOL)
      exprs[i].id = renamed_symbol(new_ids, exprs[i].id);
}

/* Guesses that each is the same as the first one with its name and place. */
static void guess_twins(struct du_program *program, struct arena *scratch, struct map *twins) {
  const struct unit_start *start = &program->unit_start;
  for (du_id id = start->symbol; id < program->symbols.count; id++) {
    const struct du_symbol *symbol = symbol_at(program, id);
    if (!(symbol->flags & DU_INTERNAL) || !(symbol->flags & DU_IN_HEADER) ||
        (symbol->kind == DU_GLOBAL && !(symbol->flags & DU_CONSTANT)))
      continue;
    const char *key =
        arena_format(scratch, "%u:%u:%u:%u:%u:%s", symbol->kind, symbol->record, symbol->range.file,
                     symbol->range.line, symbol->range.column, symbol->name);
    du_id first = text_map_get(&program->header_statics, key, strlen(key));
    if (first == DU_NONE)
      *text_map_slot(&program->arena, &program->header_statics,
                     arena_text(&program->arena, key, strlen(key)), strlen(key)) = id;
    else if (first < start->symbol && symbol->kind == DU_GLOBAL)
      *map_slot(scratch, twins, id) = first;
    else if (first < start->symbol)
      *map_slot(scratch, twins, pair_key(1, id)) = first;
  }
  /* A function needs a body to be compared, and a table of addresses is left as it is. */
  for (du_id id = start->function; id < program->functions.count; id++) {
    du_id first = map_get(twins, pair_key(1, program->functions.items[id].symbol));
    if (first != DU_NONE)
      *map_slot(scratch, twins, program->functions.items[id].symbol) = first;
  }
  for (du_id id = start->reference; id < program->references.count; id++)
    *map_slot(scratch, twins, program->references.items[id].holder) = DU_NONE;
}

static void refute_twins(const struct du_program *program, struct arena *scratch,
                         struct map *twins) {
  for (bool changed = true; changed;) {
    changed = false;
    for (du_id id = program->unit_start.function; id < program->functions.count; id++) {
      const struct du_function *function = &program->functions.items[id];
      if (map_get(twins, function->symbol) != DU_NONE &&
          find_copy(program, function, twins) == DU_NONE) {
        *map_slot(scratch, twins, function->symbol) = DU_NONE;
        changed = true;
      }
    }
  }
}

void merge_header_statics(struct du_program *program) {
  const struct unit_start *start = &program->unit_start;
  struct map twins = {0};
  arena_reset(&program->scratch);
  guess_twins(program, &program->scratch, &twins);
  refute_twins(program, &program->scratch, &twins);
  for (du_id id = start->symbol; id < program->symbols.count; id++) {
    struct du_symbol *symbol = &program->symbols.items[id];
    program->symbols.items[renamed_symbol(&twins, id)].flags |= symbol->flags;
    symbol->owner = symbol->owner == DU_NONE ? DU_NONE : renamed_symbol(&twins, symbol->owner);
  }
  for (du_id id = start->reference; id < program->references.count; id++)
    program->references.items[id].target =
        renamed_symbol(&twins, program->references.items[id].target);
  du_id kept = start->function;
  for (du_id id = start->function; id < program->functions.count; id++) {
    rename_symbols(&program->functions.items[id], &twins);
    if (has_copy(program, &program->functions.items[id]))
      continue;
    program->functions.items[kept] = program->functions.items[id];
    program->origins.items[kept] = program->origins.items[id];
    note_definition(program, kept++);
  }
  program->functions.count = program->origins.count = kept;
}
