/* The format of a captured unit, which docs/projects.md describes. Entries of the cache have it
 * too. Nothing here touches a file or prints. */
#ifndef DU_CLI_UNIT_FILE_H
#define DU_CLI_UNIT_FILE_H

#include "base/file.h"
#include "base/memory.h"

#define UNIT_SUFFIX ".du"

/* One that has been read owns everything but its body. A key that is absent is null. */
struct unit_file {
  const char *version, *source, *directory, *root;
  const char *failure; /* with one, the body is the compiler's output instead of SIL */
  const char *job;     /* see plan.h */
  struct strings next;
  const char *digest; /* see snapshot.h */
  struct strings reads, searches;
  struct buffer body; /* no zero need follow it */
};

struct unit_fault {
  size_t line;
  const char *cause; /* null if there is no fault */
};

/* The body points into `bytes`. With a fault or without, the unit must be freed. */
struct unit_fault read_unit_file(const char *bytes, size_t size, struct unit_file *unit);
void unit_file_free(struct unit_file *unit);

struct buffer write_unit_file(const struct unit_file *unit);

#endif
