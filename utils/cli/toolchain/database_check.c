#include "toolchain/database_check.h"

#include "base/display.h"
#include "base/memory.h"
#include "base/text.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

static const char *const keys[] = {"directory", "file", "arguments", "command", "output"};

/* Paths may hold any bytes, and build systems write them as they are. Jansson wants UTF-8. */
static struct buffer as_utf8(const struct buffer *text) {
  struct buffer copy = {allocate(text->size + 1, 1), text->size};
  memcpy(copy.bytes, text->bytes, text->size);
  char *end = copy.bytes + copy.size;
  for (char *at = copy.bytes; at < end;) {
    uint32_t code = 0;
    size_t length = (unsigned char)*at < 0x80 ? 1 : decode_utf8(at, end, &code);
    if (!length)
      *at = '?';
    at += length ? length : 1;
  }
  return copy;
}

/* The number of pairs of adjacent letters in `key` that `known` has too. */
static size_t likeness(const char *key, const char *known) {
  size_t count = 0;
  for (; key[0] && key[1]; key++)
    count += strcasestr(known, (char[]){key[0], key[1], 0}) != NULL;
  return count;
}

static const char *nearest_key(const char *key) {
  const char *nearest = keys[0];
  for (size_t i = 1; i < LENGTH(keys); i++)
    if (likeness(key, keys[i]) > likeness(key, nearest))
      nearest = keys[i];
  return nearest;
}

static bool is_command_line(const json_t *list) {
  for (size_t i = 0; i < json_array_size(list); i++)
    if (!json_is_string(json_array_get(list, i)))
      return false;
  return json_array_size(list) > 0;
}

static char *member_fault(const char *key, const json_t *value) {
  if (!matches_any(key, keys, LENGTH(keys)))
    return format("has the unknown key '%s'; did you mean '%s'?", key, nearest_key(key));
  if (equal(key, "arguments"))
    return is_command_line(value) ? NULL : format("needs a list of strings for 'arguments'");
  if (!json_is_string(value) || (!json_string_length(value) && !equal(key, "output")))
    return format("needs a string that is not empty for '%s'", key);
  return NULL;
}

static char *entry_fault(json_t *entry) {
  if (!json_is_object(entry))
    return format("is not an object");
  for (void *at = json_object_iter(entry); at; at = json_object_iter_next(entry, at)) {
    char *fault = member_fault(json_object_iter_key(at), json_object_iter_value(at));
    if (fault)
      return fault;
  }
  if (!json_object_get(entry, "directory"))
    return format("has no 'directory'");
  if (!json_object_get(entry, "file"))
    return format("has no 'file'");
  if (!json_object_get(entry, "arguments") && !json_object_get(entry, "command"))
    return format("has neither 'arguments' nor 'command'");
  return NULL;
}

/* Jansson keeps no places, so this reads the list again as far as that entry. */
static size_t offset_of_entry(const struct buffer *text, size_t index) {
  size_t offset = strcspn(text->bytes, "[") + 1;
  for (size_t i = 0; i < index; i++) {
    json_error_t read;
    json_decref(json_loadb(text->bytes + offset, text->size - offset,
                           JSON_DECODE_ANY | JSON_DISABLE_EOF_CHECK, &read));
    offset += (size_t)read.position;
    offset += strcspn(text->bytes + offset, ",") + 1;
  }
  return offset + strspn(text->bytes + offset, " \t\r\n");
}

static void refuse_entry(const char *path, const struct buffer *text, size_t index,
                         const char *fault) {
  size_t offset = offset_of_entry(text, index);
  size_t line = 1;
  size_t column = 1;
  for (size_t i = 0; i < offset; i++) {
    line += text->bytes[i] == '\n';
    column = text->bytes[i] == '\n' ? 1 : column + 1;
  }
  print_error("%s:%zu:%zu: entry %zu %s", path, line, column, index + 1, fault);
}

static bool check_entries(const char *path, const struct buffer *text, const json_t *list) {
  if (!json_is_array(list)) {
    print_error("%s:1:1: a compilation database is a list of entries", path);
    return false;
  }
  for (size_t i = 0; i < json_array_size(list); i++) {
    char *fault = entry_fault(json_array_get(list, i));
    if (fault) {
      refuse_entry(path, text, i, fault);
      free(fault);
      return false;
    }
  }
  return true;
}

bool check_database(const char *path, const struct buffer *text, size_t *entry_count) {
  struct buffer utf8 = as_utf8(text);
  json_error_t error;
  json_t *list = json_loadb(utf8.bytes, utf8.size, JSON_REJECT_DUPLICATES, &error);
  if (!list)
    print_error("%s:%d:%d: %s", path, error.line, error.column ? error.column : 1, error.text);
  bool is_sound = list && check_entries(path, &utf8, list);
  *entry_count = json_array_size(list);
  json_decref(list);
  buffer_free(&utf8);
  return is_sound;
}
