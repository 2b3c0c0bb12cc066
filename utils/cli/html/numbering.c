#include "html/numbering.h"

#include <stdlib.h>

size_t number_of(struct numbering *numbering, const char *text) {
  void **slot = table_slot(&numbering->numbers, text);
  if (!*slot) {
    size_t *number = allocate(1, sizeof *number);
    *number = numbering->texts.count;
    *slot = number;
    strings_add_copy(&numbering->texts, text);
  }
  return *(size_t *)*slot;
}

void numbering_free(struct numbering *numbering) {
  strings_free_all(&numbering->texts);
  table_free(&numbering->numbers, free);
}
