/* The words around an operation: the text on its line, and the names of what it calls and is in.
 * They choose what a finding is called and whether it is worth making, and prove nothing. */
#ifndef DU_SETTINGS_WORDING_H
#define DU_SETTINGS_WORDING_H

#include "graph/graph.h"

/* The text of a literal, or null if the operation is none or is not spelt out. */
const char *literal_text(const struct body *body, du_id op);
/* All the literals on the line where the operation's instruction starts, in a row. */
const char *text_on_line(struct arena *arena, const struct body *body, du_id op);
/* Of the function that the operation's instruction calls by name; else empty. */
const char *callee_name(const struct du_program *program, const struct body *body, du_id op);
/* Whether the name holds one of the words, in any case. Spaces separate them. */
bool mentions_any(const char *name, const char *words);

/* The same for whole words, as `help` is one of `printHelp` and none of `helper`. */
bool has_word(const char *name, const char *words);
/* Whether the text holds some word of the name. */
bool has_word_of(const char *text, const char *name);
/* Whether a format takes a width or a precision from an argument. */
bool takes_width(const char *format);
/* Whether a format says something before its first value. */
bool starts_with_words(const char *text);
/* Whether it is an array of strings with a name like `argv`. */
bool holds_arguments(const struct du_variable *parameter);

#endif
