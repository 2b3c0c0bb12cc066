/* The files of one run, on their way from a name to SIL. */
#ifndef DU_CLI_UNIT_H
#define DU_CLI_UNIT_H

#include "file.h"
#include "memory.h"

/* A unit with neither SIL nor a failure is yet to be captured. */
struct unit {
  const char *path;
  const struct strings *flags;
  struct buffer sil;
  char *failure;
  struct buffer compiler_output;
};

struct units {
  struct unit *items;
  size_t count;
};

/* One unit for each distinct file, sorted by path. They borrow the paths and flags. A file that is
 * plainly no source has failed already, and a .sil file has been read. */
struct units open_units(const struct strings *paths, const struct strings *flags);
void units_free(struct units *units);

/* Names each unit that has failed, with the cause, and returns how many there are. */
size_t print_failures(const struct units *units);

#endif
