/* Allocation for the command, which ends with an error when memory runs out. The caller frees. */
#ifndef DU_CLI_MEMORY_H
#define DU_CLI_MEMORY_H

#include <stddef.h>

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))

_Noreturn void out_of_memory(void);
/* Zeroed. */
__attribute__((returns_nonnull)) void *allocate(size_t count, size_t size);
__attribute__((format(printf, 1, 2), returns_nonnull)) char *format(const char *pattern, ...);
__attribute__((returns_nonnull)) char *duplicate(const char *text);
/* The array, with room for at least `count + 1` items. */
__attribute__((returns_nonnull)) void *grow(void *items, size_t count, size_t *capacity,
                                            size_t size);

/* Borrows its strings. Once it has an item, a null follows the last, as in an argv. */
struct strings {
  const char **items;
  size_t count, capacity;
};

void strings_add(struct strings *list, const char *item);
void strings_free(struct strings *list);
/* For a list that owns its strings. */
void strings_add_copy(struct strings *list, const char *item);
void strings_free_all(struct strings *list);

#endif
