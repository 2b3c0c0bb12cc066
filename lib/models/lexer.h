/* The tokens of the model language. An entry runs until the next line that starts with a token, so
 * an indented line continues the one before. */
#ifndef DU_MODELS_LEXER_H
#define DU_MODELS_LEXER_H

#include "support/arena.h"

#include <stdbool.h>

enum token_kind { TOKEN_WORD, TOKEN_NUMBER, TOKEN_SIGN, TOKEN_END_OF_ENTRY };

struct token {
  enum token_kind kind;
  const char *text;
  size_t length;
};

struct lexer {
  struct arena *arena;
  const char *origin;
  const char *start, *at, *end;
  struct token token; /* the next one */
  const char *error;
  jmp_buf on_error;
};

/* Sets `error` and jumps to `on_error`. */
_Noreturn void lexer_fail(struct lexer *lexer, struct token where, const char *cause);
/* The same, with the token quoted before the cause. */
_Noreturn void lexer_reject(struct lexer *lexer, struct token where, const char *cause);

/* Moves to the first token of the next entry. False if there is none. */
bool lexer_start_entry(struct lexer *lexer);
struct token lexer_take(struct lexer *lexer);
bool lexer_accept(struct lexer *lexer, const char *text);
void lexer_expect(struct lexer *lexer, const char *text);
/* `what` names the word in the error. */
struct token lexer_word(struct lexer *lexer, const char *what);

bool token_is(struct token token, const char *text);

#endif
