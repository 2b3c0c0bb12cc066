/* Quotes a line of source, with a caret under the place that a message is about. */
#ifndef DU_CLI_EXCERPT_H
#define DU_CLI_EXCERPT_H

#include "base/display.h"
#include "formats/quoted_file.h"

#include <datause/analysis.h>

/* Prints nothing if the file has no such place, as after #line. It borrows the path. */
void print_excerpt(struct display display, struct quoted_file *file, const char *path,
                   struct du_range range);

/* The head of a message, as in `file:3:7: note: `. */
void print_heading(struct display display, const struct du_note *note, const char *severity,
                   const char *colour);
/* A whole line, with its tabs as spaces. */
void print_source(FILE *out, struct span shown);

#endif
