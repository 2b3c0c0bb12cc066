/* The tokens of SIL's text form. A failure is recorded in the program, with the place, and jumps to
 * the program's guard. */
#ifndef DU_SIL_SCANNER_H
#define DU_SIL_SCANNER_H

#include "sil/program.h"

struct scanner {
  struct du_program *program;
  struct arena *arena; /* owns the text that is returned */
  const char *origin;
  const char *start, *at, *end;
};

/* A name as it is spelt, with any quotes and `#id`. */
struct label {
  const char *start;
  size_t length;
};

_Noreturn void scan_fail(const struct scanner *scanner, const char *cause);
/* The next character after spaces and comments, or 0 at the end. */
char scan_peek(struct scanner *scanner);
/* Takes `text` if it comes next, and is not the start of a longer word. */
bool scan_accept(struct scanner *scanner, const char *text);
void scan_expect(struct scanner *scanner, const char *text);
/* Takes one of a null-ended list of words, and gives its index, or DU_NONE. */
uint32_t scan_choice(struct scanner *scanner, const char *const *words);
int64_t scan_integer(struct scanner *scanner);
uint32_t scan_count(struct scanner *scanner);
const char *scan_quoted(struct scanner *scanner);
struct label scan_label(struct scanner *scanner);
const char *label_name(const struct scanner *scanner, struct label label);

#endif
