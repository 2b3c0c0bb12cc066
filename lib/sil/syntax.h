/* The words of SIL's text form, shared by the printer and the parser. docs/sil.md has the grammar.
 * Each list ends with null, and but for the flags is indexed by its enumeration. */
#ifndef DU_SIL_SYNTAX_H
#define DU_SIL_SYNTAX_H

#include "datause/sil.h"

enum { SIL_VERSION = 2 };

/* What a flag can stand on. */
enum entity {
  ON_VARIABLE = 1 << 0,
  ON_FIELD = 1 << 1,
  ON_SYMBOL = 1 << 2,
  ON_RECORD = 1 << 3,
  ON_INSTR = 1 << 4,
};

struct flag_word {
  const char *word;
  uint32_t flag;
  uint32_t entities;
};

/* In the order of their bits. */
extern const struct flag_word sil_flag_words[];
extern const char *const sil_variable_words[];
extern const char *const sil_expr_words[];
/* By du_type_kind. */
extern const char sil_type_letters[];

static inline bool is_word_character(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' ||
         c == '$';
}

#endif
