#include "memory.h"

#include "status.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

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

void strings_add(struct strings *list, const char *item) {
  if (list->count + 2 > list->capacity) {
    list->capacity = 2 * (list->count + 8);
    const char **items = reallocarray(list->items, list->capacity, sizeof *items);
    if (!items)
      out_of_memory();
    list->items = items;
  }
  list->items[list->count++] = item;
  list->items[list->count] = NULL;
}

void strings_free(struct strings *list) {
  free(list->items);
  *list = (struct strings){0};
}
