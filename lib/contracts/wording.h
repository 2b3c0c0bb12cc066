/* Places, slots and facts as ACSL spells them in one kind of clause. Each gives null for what has
 * no name there. */
#ifndef DU_CONTRACTS_WORDING_H
#define DU_CONTRACTS_WORDING_H

#include "contracts/draft.h"

struct place place_of_spot(const struct frame *frame, const struct spot *spot);
const char *place_words(const struct draft *draft, const struct place *place,
                        const char *subscript);
const char *slot_words(const struct draft *draft, du_id slot, enum du_clause_kind kind);
/* Those of the slots that have a name. */
slot_set named_slots(const struct draft *draft, slot_set slots);
/* At most one slot plus a number. */
const char *sum_words(const struct draft *draft, const struct linear *form,
                      enum du_clause_kind kind);

typedef VECTOR(const char *) word_vector;
/* The two bounds of one quantity make one entry. */
word_vector facts_words(const struct draft *draft, const struct facts *facts,
                        enum du_clause_kind kind);
const char *joined_words(struct arena *arena, const word_vector *words, const char *between);
/* Does nothing if they are there already. */
void add_words(struct arena *arena, word_vector *list, const char *words);

#endif
