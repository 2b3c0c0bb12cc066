/* Keeps the SIL of a run. Past a limit it goes to a file without a name, since that of a large
 * project would not fit in memory beside the program. A function that returns false has said why.
 */
#ifndef DU_CLI_SPOOL_H
#define DU_CLI_SPOOL_H

#include "base/file.h"
#include "base/hash.h"
#include "base/memory.h"

/* It starts zeroed. */
struct spool {
  struct strings held; /* the texts that stay in memory */
  size_t held_size;
  bool is_open;
  int descriptor;
  size_t size;
};

struct spooled {
  bool exists;
  const char *held; /* null if it is in the file */
  size_t offset, size;
  struct hash hash;
};

bool spool_put(struct spool *spool, const struct buffer *text, struct spooled *place);
bool spool_get(const struct spool *spool, const struct spooled *place, struct buffer *text);
void spool_free(struct spool *spool);

#endif
