/* Writes the page's data as JSON that is safe inside a script element. It streams, because a tree
 * of values would take longer to build than the analysis. */
#ifndef DU_CLI_HTML_JSON_H
#define DU_CLI_HTML_JSON_H

#include "base/file.h"

#include <stdio.h>

/* A byte that is not UTF-8 becomes the lone surrogate U+DC00 plus that byte, so that the page can
 * still count bytes. */
void write_bytes(FILE *out, const char *bytes, size_t size);
/* `prefix` is written as it is. Null text is written as null. */
void write_text(FILE *out, const char *prefix, const char *text);

static inline const char *comma_before(size_t index) { return index ? "," : ""; }

/* The text is there once the stream is closed. */
FILE *open_buffer(struct buffer *text);
void close_buffer(FILE *stream);

#endif
