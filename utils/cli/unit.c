#include "unit.h"

#include "display.h"
#include "flags.h"

#include <stdlib.h>
#include <string.h>

/* Without a byte order mark, a first character in ASCII gives it away. */
static bool is_wide_text(const struct buffer *text) {
  if (text->size < 2)
    return false;
  return memcmp(text->bytes, "\xFF\xFE", 2) == 0 || memcmp(text->bytes, "\xFE\xFF", 2) == 0 ||
         memchr(text->bytes, 0, 2);
}

static const char *source_fault(const struct unit *unit, const struct buffer *text) {
  if (file_kind_of(unit->path) == FILE_OTHER && !flags_name_language(unit->flags))
    return "not a source file, going by its name (if it is C, add '-- -x c')";
  if (is_wide_text(text))
    return "it is UTF-16, UTF-32 or binary; Clang reads UTF-8";
  return NULL;
}

static void open_unit(struct unit *unit) {
  struct buffer text;
  const char *fault = read_file(unit->path, &text);
  if (!fault)
    fault = source_fault(unit, &text);
  if (fault)
    unit->failure = format("%s", fault);
  if (!fault && file_kind_of(unit->path) == FILE_SIL)
    unit->sil = text;
  else
    buffer_free(&text);
}

struct named_file {
  const char *path;
  bool exists;
  struct stat status;
};

static int by_path(const void *a, const void *b) {
  return strcmp(((const struct named_file *)a)->path, ((const struct named_file *)b)->path);
}

static bool is_repeat(const struct named_file *files, size_t index) {
  const struct named_file *file = &files[index];
  if (!file->exists)
    return index > 0 && by_path(file - 1, file) == 0;
  for (size_t i = 0; i < index; i++)
    if (files[i].exists && same_file(&files[i].status, &file->status))
      return true;
  return false;
}

struct units open_units(const struct strings *paths, const struct strings *flags) {
  struct named_file *files = allocate(paths->count, sizeof *files);
  for (size_t i = 0; i < paths->count; i++) {
    files[i].path = paths->items[i];
    files[i].exists = stat(files[i].path, &files[i].status) == 0;
  }
  qsort(files, paths->count, sizeof *files, by_path);

  struct units units = {allocate(paths->count, sizeof *units.items), 0};
  for (size_t i = 0; i < paths->count; i++) {
    if (is_repeat(files, i))
      continue;
    struct unit *unit = &units.items[units.count++];
    *unit = (struct unit){.path = files[i].path, .flags = flags};
    open_unit(unit);
  }
  free(files);
  return units;
}

void units_free(struct units *units) {
  for (size_t i = 0; i < units->count; i++) {
    buffer_free(&units->items[i].sil);
    buffer_free(&units->items[i].compiler_output);
    free(units->items[i].failure);
  }
  free(units->items);
  *units = (struct units){0};
}

size_t print_failures(const struct units *units) {
  size_t count = 0;
  for (size_t i = 0; i < units->count; i++) {
    const struct unit *unit = &units->items[i];
    if (!unit->failure)
      continue;
    print_escaped_lines(stderr, unit->compiler_output.bytes, unit->compiler_output.size);
    print_error("%s: %s", unit->path, unit->failure);
    count++;
  }
  return count;
}
