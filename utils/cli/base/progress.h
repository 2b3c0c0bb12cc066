/* A bar on standard error, if that is a terminal and there is more than one step. */
#ifndef DU_CLI_PROGRESS_H
#define DU_CLI_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

struct progress {
  bool is_shown;
  size_t done, total;
};

struct progress start_progress(size_t total);
void advance_progress(struct progress *progress);
/* Erases the bar. */
void end_progress(const struct progress *progress);

#endif
