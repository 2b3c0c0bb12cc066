/* A definition with several copies, by unit or by instantiation, gives one claim, and only if it
 * holds in each of them. */
#include "claims/claims.h"

#include <string.h>

/* How many different owners have been counted under each key. */
struct tally {
  struct arena *arena;
  struct text_map ids;
  id_vector counts;
  struct map counted;
};

static du_id tally_add(struct tally *tally, struct du_range range, const char *name, du_id owner) {
  const char *key =
      arena_format(tally->arena, "%u:%u:%u:%s", range.file, range.line, range.column, name);
  du_id *id = text_map_slot(tally->arena, &tally->ids, key, strlen(key));
  if (*id == DU_NONE) {
    *id = tally->counts.count;
    PUSH(tally->arena, tally->counts, 0);
  }
  du_id *counted = map_slot(tally->arena, &tally->counted, pair_key(*id, owner));
  tally->counts.items[*id] += *counted == DU_NONE;
  *counted = 0;
  return *id;
}

/* Owners are numbered with the functions first, then the symbols, then the records. */
static du_id owner_of(const struct claims *claims, const struct claim *claim) {
  const struct du_program *program = claims->program;
  if (claim->kind == CLAIM_GLOBAL)
    return program->functions.count + claim->place.symbol;
  if (claim->kind == CLAIM_FIELD)
    return program->functions.count + program->symbols.count +
           program->fields.items[place_field(claims->graph, &claim->place)].owner;
  return function_of(claims->graph, claim->starts.items[0]);
}

static const du_id *tally_owners(const struct du_program *program, struct tally *copies) {
  du_id *groups = arena_ids(copies->arena, (size_t)program->functions.count +
                                               program->symbols.count + program->records.count);
  du_id owner = 0;
  for (du_id id = 0; id < program->functions.count; id++, owner++) {
    const struct du_function *function = &program->functions.items[id];
    groups[owner] =
        tally_add(copies, function->range, symbol_at(program, function->symbol)->name, owner);
  }
  for (du_id id = 0; id < program->symbols.count; id++, owner++) {
    const struct du_symbol *symbol = symbol_at(program, id);
    if (symbol->kind == DU_GLOBAL)
      groups[owner] = tally_add(copies, symbol->range, symbol->name, owner);
  }
  for (du_id id = 0; id < program->records.count; id++, owner++) {
    const struct du_record *record = &program->records.items[id].declared;
    groups[owner] = tally_add(copies, record->range, record->name, owner);
  }
  return groups;
}

/* A copy that the front end skipped has no claims, and so defeats those of the others. All that is
 * known of it is its symbol, which may stand at an earlier declaration than the definition. */
static void tally_skipped(const struct du_program *program, struct tally *copies,
                          const du_id *groups) {
  struct tally skipped = {.arena = copies->arena};
  for (uint32_t i = 0; i < program->skipped.count; i++) {
    const struct du_symbol *symbol = symbol_at(program, program->skipped.items[i].symbol);
    tally_add(&skipped, symbol->range, symbol->name, 0);
  }
  uint32_t count = skipped.counts.count;
  for (du_id id = 0; count && id < program->functions.count; id++) {
    const struct du_function *function = &program->functions.items[id];
    const struct du_symbol *symbol = symbol_at(program, function->symbol);
    if (tally_add(&skipped, symbol->range, symbol->name, 0) < count ||
        tally_add(&skipped, function->range, symbol->name, 0) < count)
      copies->counts.items[groups[id]]++;
  }
}

static void absorb(struct arena *arena, struct claim *claim, const struct claim *copy) {
  for (uint32_t i = 0; i < copy->starts.count; i++)
    PUSH(arena, claim->starts, copy->starts.items[i]);
  PUSH(arena, claim->copies, copy->place);
  claim->hints |= copy->hints;
}

void merge_copies(struct claims *claims) {
  struct tally copies = {.arena = claims->arena};
  const du_id *groups = tally_owners(claims->program, &copies);
  tally_skipped(claims->program, &copies, groups);
  struct tally holders = {.arena = claims->arena};
  du_id *keys = NEW(claims->arena, du_id, claims->all.count);
  for (uint32_t i = 0; i < claims->all.count; i++) {
    const struct claim *claim = &claims->all.items[i];
    du_id owner = owner_of(claims, claim);
    const char *name = arena_format(claims->arena, "%u:%u:%s:%s", groups[owner], claim->kind,
                                    claim->subject, claim->exception ? claim->exception : "");
    keys[i] = tally_add(&holders, claim->range, name, owner);
  }
  du_id *kept_as = arena_ids(claims->arena, holders.counts.count);
  uint32_t kept = 0;
  for (uint32_t i = 0; i < claims->all.count; i++) {
    struct claim claim = claims->all.items[i];
    if (claim.passed_on_from != DU_NONE)
      claim.passed_on_from = kept_as[keys[claim.passed_on_from]];
    if (holders.counts.items[keys[i]] < copies.counts.items[groups[owner_of(claims, &claim)]])
      continue;
    if (kept_as[keys[i]] == DU_NONE) {
      kept_as[keys[i]] = kept;
      claims->all.items[kept++] = claim;
    } else {
      absorb(claims->arena, &claims->all.items[kept_as[keys[i]]], &claim);
    }
  }
  claims->all.count = kept;
}
