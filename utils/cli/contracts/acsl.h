/* Prints a source file with clauses inserted, and every byte of its own as it is. */
#ifndef DU_CLI_CONTRACTS_ACSL_H
#define DU_CLI_CONTRACTS_ACSL_H

#include <datause/contracts.h>

/* Of the contracts it takes those in that file. On failure it has said why, and printed nothing. */
bool print_annotated(FILE *out, const char *path, const struct du_contract *contracts,
                     uint32_t count);

#endif
