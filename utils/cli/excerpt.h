/* Quotes a line of source, with a caret under the place that a message is about. */
#ifndef DU_CLI_EXCERPT_H
#define DU_CLI_EXCERPT_H

#include "display.h"
#include "file.h"

#include <datause/sil.h>

/* The file that was last quoted, and how far it has been read. It starts zeroed. */
struct quoted_file {
  const char *path;
  struct buffer text;
  const char *line;
  uint32_t line_number;
};

/* Prints nothing if the file has no such place, as after #line. It borrows the path. */
void print_excerpt(struct display display, struct quoted_file *file, const char *path,
                   struct du_range range);
void quoted_file_free(struct quoted_file *file);

#endif
