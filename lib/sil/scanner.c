#include "sil/scanner.h"

#include "sil/syntax.h"

#include <string.h>

void scan_fail(const struct scanner *scanner, const char *cause) {
  size_t line = 1;
  const char *line_start = scanner->start;
  for (const char *c = scanner->start; c < scanner->at; c++) {
    if (*c == '\n') {
      line++;
      line_start = c + 1;
    }
  }
  program_fail(scanner->program,
               arena_format(&scanner->program->arena, "%s:%zu:%td: %s", scanner->origin, line,
                            scanner->at - line_start + 1, cause));
}

char scan_peek(struct scanner *scanner) {
  for (; scanner->at < scanner->end; scanner->at++) {
    char c = *scanner->at;
    if (c == ';') {
      while (scanner->at + 1 < scanner->end && scanner->at[1] != '\n')
        scanner->at++;
    } else if (c == '\0') {
      scan_fail(scanner, "a null byte is not SIL");
    } else if (c != ' ' && c != '\n' && c != '\r' && c != '\t') {
      return c;
    }
  }
  return 0;
}

bool scan_accept(struct scanner *scanner, const char *text) {
  if (scan_peek(scanner) != *text)
    return false;
  size_t length = strlen(text);
  size_t left = (size_t)(scanner->end - scanner->at);
  if (left < length || memcmp(scanner->at, text, length) != 0)
    return false;
  char last = text[length - 1];
  if (left > length && last != '$' && is_word_character(last) &&
      is_word_character(scanner->at[length]))
    return false;
  scanner->at += length;
  return true;
}

void scan_expect(struct scanner *scanner, const char *text) {
  if (!scan_accept(scanner, text))
    scan_fail(scanner, arena_format(scanner->arena, "expected '%s'", text));
}

uint32_t scan_choice(struct scanner *scanner, const char *const *words) {
  char first = scan_peek(scanner);
  for (uint32_t i = 0; words[i]; i++)
    if (*words[i] == first && scan_accept(scanner, words[i]))
      return i;
  return DU_NONE;
}

static bool at_digit(const struct scanner *scanner) {
  return scanner->at < scanner->end && *scanner->at >= '0' && *scanner->at <= '9';
}

int64_t scan_integer(struct scanner *scanner) {
  int sign = scan_accept(scanner, "-") ? -1 : 1;
  if (!at_digit(scanner))
    scan_fail(scanner, "expected a number");
  int64_t value = 0;
  for (; at_digit(scanner); scanner->at++)
    if (__builtin_mul_overflow(value, 10, &value) ||
        __builtin_add_overflow(value, sign * (*scanner->at - '0'), &value))
      scan_fail(scanner, "the number is too large");
  return value;
}

uint32_t scan_count(struct scanner *scanner) {
  int64_t value = scan_integer(scanner);
  if (value < 0 || value > UINT32_MAX)
    scan_fail(scanner, "the number is out of range");
  return (uint32_t)value;
}

static int hex_value(const struct scanner *scanner, char digit) {
  static const char digits[] = "0123456789abcdef";
  const char *found = digit ? strchr(digits, digit) : NULL;
  if (!found)
    scan_fail(scanner, "a backslash needs two hexadecimal digits");
  return (int)(found - digits);
}

/* From just after an opening quote, which has a closing one. */
static const char *unquote(const struct scanner *scanner, const char *from) {
  size_t length = 0;
  while (from[length] != '"')
    length++;
  char *text = arena_text(scanner->arena, from, length);
  char *to = text;
  for (const char *c = text; *c; c++) {
    if (*c == '\\') {
      int high = hex_value(scanner, *++c);
      *to++ = (char)(high << 4 | hex_value(scanner, *++c));
    } else {
      *to++ = *c;
    }
  }
  *to = '\0';
  return text;
}

static const char *skip_quoted(struct scanner *scanner) {
  scan_expect(scanner, "\"");
  const char *from = scanner->at;
  const char *quote = memchr(from, '"', (size_t)(scanner->end - from));
  if (!quote)
    scan_fail(scanner, "the text has no closing quote");
  scanner->at = quote + 1;
  return from;
}

const char *scan_quoted(struct scanner *scanner) { return unquote(scanner, skip_quoted(scanner)); }

struct label scan_label(struct scanner *scanner) {
  bool quoted = scan_peek(scanner) == '"';
  const char *start = scanner->at;
  if (quoted)
    skip_quoted(scanner);
  while (scanner->at < scanner->end && (is_word_character(*scanner->at) || *scanner->at == '#'))
    scanner->at++;
  if (scanner->at == start)
    scan_fail(scanner, "expected a name");
  return (struct label){start, (size_t)(scanner->at - start)};
}

const char *label_name(const struct scanner *scanner, struct label label) {
  if (*label.start == '"')
    return unquote(scanner, label.start + 1);
  const char *hash = memchr(label.start, '#', label.length);
  return arena_text(scanner->arena, label.start,
                    hash ? (size_t)(hash - label.start) : label.length);
}
