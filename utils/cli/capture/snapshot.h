/* The files that compiles depend on, as one run sees them. Each is read or looked for only once. */
#ifndef DU_CLI_SNAPSHOT_H
#define DU_CLI_SNAPSHOT_H

#include "base/hash.h"
#include "base/memory.h"
#include "base/table.h"

#include <time.h>

struct snapshot {
  struct timespec start;
  struct table files, folders, names;
};

/* What one compile has read, and the folders of its search path. Relative paths start from
 * `directory`, which is absolute. */
struct inputs {
  const char *directory;
  const struct strings *files, *folders;
};

struct snapshot open_snapshot(void);
void snapshot_free(struct snapshot *snapshot);

/* Of the files' contents, and of which other files an #include could find in their place. False if
 * one cannot be read, or if what was found is younger than the snapshot. */
bool digest_inputs(struct snapshot *snapshot, struct inputs inputs, struct hash *digest);
/* Looks again, to see that no file has changed since the snapshot was opened. */
bool inputs_held_still(const struct snapshot *snapshot, struct inputs inputs);

#endif
