/* Infers what each function needs, changes and guarantees, as clauses of ACSL. docs/contracts.md
 * says what they assume. The result borrows its analysis, and owns all that it returns. */
#ifndef DATAUSE_CONTRACTS_H
#define DATAUSE_CONTRACTS_H

#include "datause/analysis.h"

#ifdef __cplusplus
extern "C" {
#endif

#define DU_DEFAULT_CALL_DEPTH 5
#define DU_MAX_CALL_DEPTH 64

enum du_clause_kind { DU_REQUIRES, DU_ASSIGNS, DU_ENSURES, DU_LOOP_INVARIANT, DU_LOOP_ASSIGNS };

static inline bool du_is_loop_clause(enum du_clause_kind kind) {
  return kind == DU_LOOP_INVARIANT || kind == DU_LOOP_ASSIGNS;
}

struct du_clause {
  enum du_clause_kind kind;
  const char *text;      /* with its keyword and its semicolon */
  uint32_t line, column; /* where the definition or the loop starts */
};

/* Clauses are sorted by position, and then by kind. */
struct du_contract {
  const char *function, *path;
  uint32_t line; /* of the name */
  const struct du_clause *clauses;
  uint32_t clause_count;
};

struct du_contracts;

/* Null if memory runs out. */
struct du_contracts *du_infer_contracts(const struct du_analysis *analysis, uint32_t call_depth);
void du_contracts_free(struct du_contracts *contracts);
/* One for each function of the user's that has a text of its own, sorted by path and line. */
const struct du_contract *du_contract_list(const struct du_contracts *contracts, uint32_t *count);

/* As ACSL spells it, such as "loop invariant". */
const char *du_clause_kind_name(enum du_clause_kind kind);

/* As du_dump_ranges, which takes the default depth. */
bool du_dump_ranges_at_depth(const struct du_analysis *analysis, uint32_t call_depth, FILE *out);

#ifdef __cplusplus
}
#endif

#endif
