/* Reads compile_commands.json. */
#ifndef DU_CLI_DATABASE_H
#define DU_CLI_DATABASE_H

#include "base/memory.h"

#include <stdbool.h>

#define DATABASE_NAME "compile_commands.json"

/* It owns its strings, and both paths are absolute. */
struct entry {
  char *directory, *file;
  struct strings arguments;
};

struct database {
  struct entry *entries;
  size_t count;
};

/* The path of the database that `place` is or holds, which the caller frees. Without a place it
 * looks in the usual ones, and is null if there is none. */
char *find_database(const char *place);
/* On failure it has said why. Either way the database must be freed. */
bool read_database(const char *path, struct database *database);
void database_free(struct database *database);

#endif
