/* Finds the ACSL annotation that a function or a loop has already. A verifier takes only one. */
#ifndef DU_CLI_CONTRACTS_ANNOTATION_H
#define DU_CLI_CONTRACTS_ANNOTATION_H

#include "formats/quoted_file.h"

/* What is between the `@` and the end of the comment. Null unless only white space and plain
 * comments lie between it and `at`, and it is no other kind, such as an assertion. */
struct span annotation_before(const char *text, const char *at, bool of_loop);
/* Where the word first stands by itself, or null. */
const char *find_word(struct span text, const char *word);
/* After the clauses that hold always, and before any behaviour. */
const char *end_of_clauses(struct span annotation);

#endif
