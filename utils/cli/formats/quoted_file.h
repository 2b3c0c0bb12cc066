/* Finds, in a source file, the lines and tokens that a report points at. */
#ifndef DU_CLI_QUOTED_FILE_H
#define DU_CLI_QUOTED_FILE_H

#include "base/file.h"

#include <stdint.h>

/* The file that was last quoted, and how far it has been read. It starts zeroed. */
struct quoted_file {
  const char *path;
  struct buffer text;
  const char *line;
  uint32_t line_number;
};

struct span {
  const char *start, *end;
};

/* False if the file has no byte at that place, as after #line. It borrows the path, and the line
 * lasts until another file is quoted. */
bool find_line(struct quoted_file *file, const char *path, uint32_t number, uint32_t column,
               struct span *line);
/* The same for a line that may be empty. False past the end of the file. */
bool find_whole_line(struct quoted_file *file, const char *path, uint32_t number,
                     struct span *line);
void quoted_file_free(struct quoted_file *file);

/* Just after the token at `start`, in a line that stops at `end`. */
const char *token_end(const char *start, const char *end);

#endif
