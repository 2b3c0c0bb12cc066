#include "contracts/draft.h"

const char *du_clause_kind_name(enum du_clause_kind kind) {
  static const char *const names[] = {"requires", "assigns", "ensures", "loop invariant",
                                      "loop assigns"};
  return names[kind];
}

/* Clauses mostly come in order, so each is moved only a little. */
void add_clause(struct draft *draft, enum du_clause_kind kind, const char *text) {
  const struct du_range opening = opening_of(draft);
  const struct du_clause clause = {
      kind, arena_format(draft->arena, "%s %s;", du_clause_kind_name(kind), text), opening.line,
      opening.column};
  PUSH(draft->arena, draft->clauses, clause);
  struct du_clause *at = &LAST(draft->clauses);
  for (; at > draft->clauses.items; at--) {
    uint64_t before = pair_key(at[-1].line, at[-1].column);
    uint64_t own = pair_key(clause.line, clause.column);
    if (before < own || (before == own && at[-1].kind <= kind))
      break;
    *at = at[-1];
  }
  *at = clause;
}
