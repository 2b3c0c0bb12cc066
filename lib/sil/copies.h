/* Keeps one copy of each definition that several units have alike. */
#ifndef DU_SIL_COPIES_H
#define DU_SIL_COPIES_H

#include "sil/program.h"

/* Whether the program has this definition already. That one then belongs to no unit alone. */
bool has_copy(struct du_program *program, const struct du_function *function);
/* Lets later functions be compared with this one. */
void note_definition(struct du_program *program, du_id function);
/* Merges the static functions and constants that the last unit takes from a header with those of an
 * earlier unit, where nothing tells them apart. */
void merge_header_statics(struct du_program *program);

/* Makes a function that the program owns speak of other symbols. */
void rename_symbols(struct du_function *function, const struct map *new_ids);

static inline du_id renamed_symbol(const struct map *new_ids, du_id symbol) {
  du_id renamed = map_get(new_ids, symbol);
  return renamed == DU_NONE ? symbol : renamed;
}

#endif
