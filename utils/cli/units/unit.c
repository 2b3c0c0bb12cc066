#include "units/unit.h"

#include "base/display.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

struct unit *add_unit(struct units *units, const char *name, const char *path) {
  units->items = grow(units->items, units->count, &units->capacity, sizeof *units->items);
  struct unit *unit = &units->items[units->count++];
  *unit = (struct unit){.name = duplicate(name), .path = duplicate(path)};
  return unit;
}

static void unit_free(struct unit *unit) {
  free(unit->name);
  free(unit->path);
  free(unit->directory);
  strings_free_all(&unit->flags);
  free(unit->failure);
  buffer_free(&unit->compiler_output);
}

static int compare_text(const char *a, const char *b) { return strcmp(a ? a : "", b ? b : ""); }

static int compare_flags(const struct strings *a, const struct strings *b) {
  int order = (a->count > b->count) - (a->count < b->count);
  for (size_t i = 0; i < a->count && !order; i++)
    order = strcmp(a->items[i], b->items[i]);
  return order;
}

/* The order of a database varies from one parallel build to the next, so it plays no part. */
static int by_compile(const void *first, const void *second) {
  const struct unit *a = first;
  const struct unit *b = second;
  int order = strcmp(a->name, b->name);
  if (!order)
    order = compare_text(a->directory, b->directory);
  if (!order)
    order = compare_flags(&a->flags, &b->flags);
  if (!order)
    order = strcmp(a->path, b->path);
  if (!order)
    order = compare_text(a->failure, b->failure);
  return order ? order : memcmp(&a->sil.hash, &b->sil.hash, sizeof a->sil.hash);
}

void sort_units(struct units *units) {
  if (!units->count)
    return;
  qsort(units->items, units->count, sizeof *units->items, by_compile);
  size_t kept = 1;
  for (size_t i = 1; i < units->count; i++) {
    if (by_compile(&units->items[kept - 1], &units->items[i]) == 0)
      unit_free(&units->items[i]);
    else
      units->items[kept++] = units->items[i];
  }
  units->count = kept;
}

size_t end_of_file(const struct units *units, size_t first) {
  size_t end = first + 1;
  while (end < units->count && equal(units->items[end].name, units->items[first].name))
    end++;
  return end;
}

void units_free(struct units *units) {
  for (size_t i = 0; i < units->count; i++)
    unit_free(&units->items[i]);
  free(units->items);
  spool_free(&units->spool);
  strings_free_all(&units->roots);
  *units = (struct units){0};
}

uint64_t weight_of_name(const char *name) { return hash_of(name, strlen(name)).low; }

size_t print_failures(const struct units *units) {
  size_t count = 0;
  const char *last = NULL;
  for (size_t i = 0; i < units->count; i++) {
    const struct unit *unit = &units->items[i];
    if (!unit->failure || (last && equal(last, unit->name)))
      continue;
    print_escaped_lines(stderr, unit->compiler_output.bytes, unit->compiler_output.size);
    print_error("%s: %s", unit->name, unit->failure);
    last = unit->name;
    count++;
  }
  return count;
}

void print_unseen_files(const char *first, size_t count, const char *why) {
  if (count == 1)
    print_remark("%s is %s, and counts as unseen code", first, why);
  else
    print_remark("%s and %zu more are %s, and count as unseen code", first, count - 1, why);
}
