/* The words of SIL's text form, shared by the printer and the parser. docs/sil.md has the grammar.
 * Each list is indexed by its enumeration, or for flags by bit, and ends with null. */
#ifndef DU_SIL_SYNTAX_H
#define DU_SIL_SYNTAX_H

#include <stdbool.h>

enum { SIL_VERSION = 1 };

extern const char *const sil_flag_words[];
extern const char *const sil_variable_words[];
extern const char *const sil_expr_words[];
/* By du_type_kind. */
extern const char sil_type_letters[];

static inline bool is_word_character(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
         c == '$';
}

#endif
