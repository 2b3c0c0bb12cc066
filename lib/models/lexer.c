#include "models/lexer.h"

#include <string.h>

enum { LONGEST_QUOTE = 80 };

void lexer_fail(struct lexer *lexer, struct token where, const char *cause) {
  size_t line = 1;
  const char *line_start = lexer->start;
  for (const char *c = lexer->start; c < where.text; c++) {
    if (*c == '\n') {
      line++;
      line_start = c + 1;
    }
  }
  lexer->error = arena_format(lexer->arena, "%s:%zu:%td: %s", lexer->origin, line,
                              where.text - line_start + 1, cause);
  longjmp(lexer->on_error, 1);
}

void lexer_reject(struct lexer *lexer, struct token where, const char *cause) {
  int length = where.length < LONGEST_QUOTE ? (int)where.length : LONGEST_QUOTE;
  lexer_fail(lexer, where, arena_format(lexer->arena, "'%.*s' %s", length, where.text, cause));
}

static bool is_digit(char c) { return c >= '0' && c <= '9'; }

static bool is_letter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
}

/* Skips spaces and comments. True if the text ends there or a line starts. */
static bool skip_to_token(struct lexer *lexer) {
  for (bool in_comment = false; lexer->at < lexer->end; lexer->at++) {
    char c = *lexer->at;
    in_comment = c == '#' || (in_comment && c != '\n');
    if (!in_comment && c != ' ' && c != '\t' && c != '\r' && c != '\n')
      return lexer->at == lexer->start || lexer->at[-1] == '\n';
  }
  return true;
}

/* A name of C++ may be qualified. */
static bool continues_word(const char *text, size_t left) {
  return left && (is_letter(*text) || is_digit(*text) ||
                  (left > 2 && text[0] == ':' && text[1] == ':' && is_letter(text[2])));
}

static struct token read_token(struct lexer *lexer) {
  struct token token = {TOKEN_SIGN, lexer->at, 1};
  size_t left = (size_t)(lexer->end - lexer->at);
  char first = *token.text;
  if (is_letter(first) || is_digit(first)) {
    token.kind = is_digit(first) ? TOKEN_NUMBER : TOKEN_WORD;
    while (continues_word(token.text + token.length, left - token.length))
      token.length += token.text[token.length] == ':' ? 2 : 1;
  } else if (left >= 3 && memcmp(token.text, "...", 3) == 0) {
    token.length = 3;
  } else if (!first || !strchr("()[],:;=*", first)) {
    lexer_fail(lexer, token, "unexpected character");
  }
  lexer->at += token.length;
  return token;
}

bool lexer_start_entry(struct lexer *lexer) {
  skip_to_token(lexer);
  if (lexer->at == lexer->end)
    return false;
  lexer->token = read_token(lexer);
  return true;
}

struct token lexer_take(struct lexer *lexer) {
  struct token taken = lexer->token;
  lexer->token = skip_to_token(lexer)
                     ? (struct token){TOKEN_END_OF_ENTRY, taken.text + taken.length, 0}
                     : read_token(lexer);
  return taken;
}

bool token_is(struct token token, const char *text) {
  return token.length && *token.text == *text && strlen(text) == token.length &&
         memcmp(token.text, text, token.length) == 0;
}

bool lexer_accept(struct lexer *lexer, const char *text) {
  if (!token_is(lexer->token, text))
    return false;
  lexer_take(lexer);
  return true;
}

void lexer_expect(struct lexer *lexer, const char *text) {
  if (!lexer_accept(lexer, text))
    lexer_fail(lexer, lexer->token, arena_format(lexer->arena, "expected '%s'", text));
}

struct token lexer_word(struct lexer *lexer, const char *what) {
  if (lexer->token.kind != TOKEN_WORD)
    lexer_fail(lexer, lexer->token, arena_format(lexer->arena, "expected %s", what));
  return lexer_take(lexer);
}
