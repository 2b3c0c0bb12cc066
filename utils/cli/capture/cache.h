/* Keeps the SIL of each compile between runs. An entry is named for the tools, the command and the
 * source, and holds a digest of all else that was read. A fault in an entry is only a miss. */
#ifndef DU_CLI_CACHE_H
#define DU_CLI_CACHE_H

#include "capture/snapshot.h"
#include "options/options.h"
#include "units/unit.h"

struct cache {
  char *folder; /* null if there is no cache */
  bool is_named, has_grown, has_failed;
  char *here;
  struct hash tools;
  struct snapshot snapshot;
};

/* False, having said why, if the user named one that is unusable. Either way it must be closed. */
bool open_cache(struct cache *cache, const struct options *options, const char *clang,
                const char *plugin);
void close_cache(struct cache *cache);

/* The path of the unit's entry, which the caller frees. Null if it cannot have one. */
char *cache_entry_for(const struct cache *cache, const struct unit *unit,
                      const struct buffer *source);
/* False on a miss. */
bool cache_fetch(struct cache *cache, const char *entry, struct buffer *sil);
void cache_store(struct cache *cache, const char *entry, const struct unit *unit,
                 const struct strings *files, const struct strings *folders,
                 const struct buffer *sil);

#endif
