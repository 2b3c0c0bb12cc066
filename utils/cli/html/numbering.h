/* Numbers strings in the order in which they come, so that the page holds each once. */
#ifndef DU_CLI_HTML_NUMBERING_H
#define DU_CLI_HTML_NUMBERING_H

#include "base/memory.h"
#include "base/table.h"

/* It starts zeroed, and copies its strings. */
struct numbering {
  struct strings texts;
  struct table numbers;
};

size_t number_of(struct numbering *numbering, const char *text);
void numbering_free(struct numbering *numbering);

#endif
