/* Where results go: standard output, or a file that is replaced whole or not at all. Each function
 * that returns false has said why. */
#ifndef DU_CLI_OUTPUT_H
#define DU_CLI_OUTPUT_H

#include "base/file.h"
#include "base/memory.h"

#include <stdio.h>

/* It must not move while it is open. */
struct output {
  const char *path; /* null for standard output */
  FILE *stream;
  struct buffer pending;
};

/* Refuses, before any work is done, a path that cannot or must not be written. */
bool check_output_path(const char *path, const struct strings *inputs);

void open_output(struct output *output, const char *path);
bool close_output(struct output *output);
/* Leaves the file as it was. */
void abandon_output(struct output *output);
bool flush_stdout(void);

#endif
