#include "settings/wording.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { MAX_LINE_OPERATIONS = 400, MIN_LETTERS = 4, MIN_STEM = 3, MAX_CHARACTER_BYTES = 4 };

const char *literal_text(const struct body *body, du_id op) {
  return body->ops[op].kind == OP_LITERAL ? body->function->exprs[body->ops[op].id].text : NULL;
}

const char *text_on_line(struct arena *arena, const struct body *body, du_id op) {
  const struct du_instr *own = instr_of(body, &body->ops[op]);
  const char *text = "";
  du_id end = body->op_count - op > MAX_LINE_OPERATIONS ? op + MAX_LINE_OPERATIONS : body->op_count;
  for (du_id id = op > MAX_LINE_OPERATIONS ? op - MAX_LINE_OPERATIONS : 0; own && id < end; id++)
    if (literal_text(body, id) && instr_of(body, &body->ops[id])->range.line == own->range.line)
      text = arena_format(arena, "%s%s", text, literal_text(body, id));
  return text;
}

const char *callee_name(const struct du_program *program, const struct body *body, du_id op) {
  const struct du_instr *call = instr_of(body, &body->ops[op]);
  if (!call || call->kind != DU_CALL || call->operand == DU_NONE ||
      body->function->exprs[call->operand].kind != DU_SYMBOL)
    return "";
  return symbol_at(program, body->function->exprs[call->operand].id)->name;
}

bool mentions_any(const char *name, const char *words) {
  for (size_t length = 0; *words; words += length + (words[length] == ' ')) {
    length = strcspn(words, " ");
    for (const char *at = name; *at; at++)
      if (strncasecmp(at, words, length) == 0)
        return true;
  }
  return false;
}

bool starts_with_words(const char *text) {
  uint32_t letters = 0;
  for (; *text && *text != '%'; text++)
    letters += isalpha((unsigned char)*text) != 0;
  return letters >= MIN_LETTERS;
}

bool holds_arguments(const struct du_variable *parameter) {
  return parameter->elements.are_text && parameter->elements.bytes > MAX_CHARACTER_BYTES &&
         mentions_any(parameter->name, "arg");
}

/* How long the word is that starts there. Words are set apart by case, or by what is no letter. */
static size_t word_length(const char *at) {
  size_t length = isalpha((unsigned char)*at) != 0;
  bool is_upper = length && isupper((unsigned char)at[1]);
  while (length &&
         (is_upper ? isupper((unsigned char)at[length]) : islower((unsigned char)at[length])))
    length++;
  return length;
}

bool has_word(const char *name, const char *words) {
  for (size_t length = 0; *name; name += length ? length : 1) {
    length = word_length(name);
    for (const char *word = words; length && *word;
         word += strcspn(word, " "), word += *word == ' ')
      if (strcspn(word, " ") == length && strncasecmp(word, name, length) == 0)
        return true;
  }
  return false;
}

bool has_word_of(const char *text, const char *name) {
  for (size_t length = 0; *name; name += length ? length : 1) {
    length = word_length(name);
    for (const char *at = text; length >= MIN_STEM && *at; at++)
      if (strncasecmp(at, name, length) == 0)
        return true;
  }
  return false;
}

bool takes_width(const char *format) {
  for (const char *at = strchr(format, '%'); at; at = strchr(at + 1, '%'))
    if (at[1 + strspn(at + 1, "-+ #0123456789.")] == '*')
      return true;
  return false;
}
