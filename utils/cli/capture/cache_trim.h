/* Keeps the cache from growing for ever. */
#ifndef DU_CLI_CACHE_TRIM_H
#define DU_CLI_CACHE_TRIM_H

#include <time.h>

#define ENTRY_SUFFIX ".entry"

/* Removes only files that a cache makes, and none that was used since `start`. */
void trim_cache(const char *folder, time_t start);

#endif
