#include "base/table.h"

#include "base/memory.h"

#include <search.h>
#include <stdlib.h>
#include <string.h>

struct item {
  char *key;
  void *value;
};

static int by_key(const void *a, const void *b) {
  return strcmp(((const struct item *)a)->key, ((const struct item *)b)->key);
}

static struct item *find(const struct table *table, const char *key) {
  struct item **node = tfind(&(struct item){.key = (char *)key}, &table->root, by_key);
  return node ? *node : NULL;
}

void **table_slot(struct table *table, const char *key) {
  struct item *item = find(table, key);
  if (item)
    return &item->value;
  item = allocate(1, sizeof *item);
  item->key = duplicate(key);
  if (!tsearch(item, &table->root, by_key))
    out_of_memory();
  table->count++;
  return &item->value;
}

bool table_add(struct table *table, const char *key) {
  size_t count = table->count;
  table_slot(table, key);
  return table->count > count;
}

bool table_has(const struct table *table, const char *key) { return find(table, key) != NULL; }

void table_free(struct table *table, void (*free_value)(void *value)) {
  while (table->root) {
    struct item *item = *(struct item **)table->root;
    tdelete(item, &table->root, by_key);
    if (free_value && item->value)
      free_value(item->value);
    free(item->key);
    free(item);
  }
  table->count = 0;
}
