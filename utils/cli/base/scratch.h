/* A temporary directory. Signals are held while it exists, so that it is always removed. */
#ifndef DU_CLI_SCRATCH_H
#define DU_CLI_SCRATCH_H

#include "base/file.h"
#include "base/signals.h"

struct scratch {
  char *path; /* absolute */
  struct held_signals signals;
};

/* On failure it has said why, and there is nothing to close. */
bool open_scratch(struct scratch *scratch);
void close_scratch(struct scratch *scratch);

/* On failure it has said why. */
bool write_to_scratch(const struct scratch *scratch, const char *name, const struct buffer *text);

#endif
