/* A map from strings to pointers. It starts zeroed, and copies its keys. */
#ifndef DU_CLI_TABLE_H
#define DU_CLI_TABLE_H

#include <stdbool.h>
#include <stddef.h>

struct table {
  void *root;
  size_t count;
};

/* The place of the key's value, which is null at first. It never moves. */
void **table_slot(struct table *table, const char *key);
/* Whether the key is new. */
bool table_add(struct table *table, const char *key);
bool table_has(const struct table *table, const char *key);
/* `free_value`, unless it is null, is given each value that is not. */
void table_free(struct table *table, void (*free_value)(void *value));

#endif
