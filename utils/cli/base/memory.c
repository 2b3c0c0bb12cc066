#include "base/memory.h"

#include "base/status.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void out_of_memory(void) {
  fputs("datause: error: out of memory\n", stderr);
  exit(STATUS_ERROR);
}

void *allocate(size_t count, size_t size) {
  void *items = calloc(count ? count : 1, size);
  if (!items)
    out_of_memory();
  return items;
}

char *format(const char *pattern, ...) {
  va_list arguments;
  va_start(arguments, pattern);
  char *text = NULL;
  int length = vasprintf(&text, pattern, arguments);
  va_end(arguments);
  if (length < 0)
    out_of_memory();
  return text;
}

char *duplicate(const char *text) {
  char *copy = strdup(text);
  if (!copy)
    out_of_memory();
  return copy;
}

void *grow(void *items, size_t count, size_t *capacity, size_t size) {
  if (items && count < *capacity)
    return items;
  *capacity = 2 * (count + 8);
  void *grown = reallocarray(items, *capacity, size);
  if (!grown)
    out_of_memory();
  return grown;
}

void strings_add(struct strings *list, const char *item) {
  list->items = grow(list->items, list->count + 1, &list->capacity, sizeof *list->items);
  list->items[list->count++] = item;
  list->items[list->count] = NULL;
}

void strings_free(struct strings *list) {
  free(list->items);
  *list = (struct strings){0};
}

void strings_add_copy(struct strings *list, const char *item) {
  strings_add(list, duplicate(item));
}

void strings_free_all(struct strings *list) {
  for (size_t i = 0; i < list->count; i++)
    free((char *)list->items[i]);
  strings_free(list);
}
