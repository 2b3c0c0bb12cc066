#include "units/unit_file.h"

#include "base/hash.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MAGIC "datause unit "
#define FORMAT_VERSION "1"
#define CHECKSUM "checksum "

static const struct key {
  const char *name;
  size_t offset;
  enum { REQUIRED, OPTIONAL, REPEATED } use;
} keys[] = {
    {"version ", offsetof(struct unit_file, version), REQUIRED},
    {"source ", offsetof(struct unit_file, source), REQUIRED},
    {"directory ", offsetof(struct unit_file, directory), REQUIRED},
    {"root ", offsetof(struct unit_file, root), REQUIRED},
    {"failure ", offsetof(struct unit_file, failure), OPTIONAL},
    {"job ", offsetof(struct unit_file, job), OPTIONAL},
    {"next ", offsetof(struct unit_file, next), REPEATED},
    {"digest ", offsetof(struct unit_file, digest), OPTIONAL},
    {"read ", offsetof(struct unit_file, reads), REPEATED},
    {"search ", offsetof(struct unit_file, searches), REPEATED},
};

static const char **value_of(const struct unit_file *unit, const struct key *key) {
  return (const char **)((const char *)unit + key->offset);
}

static struct strings *values_of(const struct unit_file *unit, const struct key *key) {
  return (struct strings *)((const char *)unit + key->offset);
}

struct span {
  const char *at;
  size_t size;
};

static bool skip(struct span *span, const char *prefix) {
  size_t length = strlen(prefix);
  if (span->size < length || memcmp(span->at, prefix, length) != 0)
    return false;
  *span = (struct span){span->at + length, span->size - length};
  return true;
}

static bool take_line(struct span *rest, struct span *line) {
  const char *end = rest->size ? memchr(rest->at, '\n', rest->size) : NULL;
  if (!end)
    return false;
  *line = (struct span){rest->at, (size_t)(end - rest->at)};
  *rest = (struct span){end + 1, rest->size - line->size - 1};
  return true;
}

/* Null if it is empty, or holds a zero or a bad escape. */
static char *unescape(struct span text) {
  char *value = allocate(text.size + 1, 1);
  size_t length = 0;
  while (text.size) {
    if (skip(&text, "\\n")) {
      value[length++] = '\n';
    } else if (skip(&text, "\\\\")) {
      value[length++] = '\\';
    } else if (*text.at && *text.at != '\\') {
      value[length++] = *text.at++;
      text.size--;
    } else {
      break;
    }
  }
  if (length && !text.size)
    return value;
  free(value);
  return NULL;
}

/* This and the next return null or the cause of a fault. */
static const char *read_field(struct span line, struct unit_file *unit) {
  for (const struct key *key = keys; key < keys + LENGTH(keys); key++) {
    if (!skip(&line, key->name))
      continue;
    if (key->use != REPEATED && *value_of(unit, key))
      return "this key is repeated";
    char *value = unescape(line);
    if (!value)
      return "this value is empty or badly escaped";
    if (key->use == REPEATED)
      strings_add(values_of(unit, key), value);
    else
      *value_of(unit, key) = value;
    return NULL;
  }
  return "this key is unknown";
}

static const char *read_header(struct span *rest, size_t *line_number, struct unit_file *unit) {
  for (struct span line;;) {
    ++*line_number;
    if (!take_line(rest, &line))
      return "it ends in its header";
    if (!line.size)
      break;
    const char *cause = read_field(line, unit);
    if (cause)
      return cause;
  }
  for (const struct key *key = keys; key < keys + LENGTH(keys); key++)
    if (key->use == REQUIRED && !*value_of(unit, key))
      return "its header lacks one of version, source, directory and root";
  return NULL;
}

struct unit_fault read_unit_file(const char *bytes, size_t size, struct unit_file *unit) {
  *unit = (struct unit_file){0};
  struct span rest = {bytes, size};
  if (!skip(&rest, MAGIC))
    return (struct unit_fault){1, "it is not a unit"};
  if (!skip(&rest, FORMAT_VERSION "\n"))
    return (struct unit_fault){1, "its format is not version " FORMAT_VERSION};
  struct span checksum;
  if (!take_line(&rest, &checksum) || !skip(&checksum, CHECKSUM) || checksum.size != HASH_DIGITS)
    return (struct unit_fault){2, "expected a checksum"};
  struct hash_text actual = spell_hash(hash_of(rest.at, rest.size));
  /* The header comes first because its faults have a more exact place. */
  struct unit_fault fault = {.line = 2};
  fault.cause = read_header(&rest, &fault.line, unit);
  if (fault.cause)
    return fault;
  if (!skip(&checksum, actual.digits))
    return (struct unit_fault){2, "the checksum does not match, so it was changed or cut short"};
  unit->body = (struct buffer){(char *)rest.at, rest.size};
  return (struct unit_fault){0};
}

void unit_file_free(struct unit_file *unit) {
  for (const struct key *key = keys; key < keys + LENGTH(keys); key++) {
    if (key->use == REPEATED)
      strings_free_all(values_of(unit, key));
    else
      free((char *)*value_of(unit, key));
  }
  *unit = (struct unit_file){0};
}

static void write_field(FILE *out, const struct key *key, const char *value) {
  fputs(key->name, out);
  while (*value) {
    size_t plain = strcspn(value, "\\\n");
    fwrite(value, 1, plain, out);
    value += plain;
    if (*value)
      fputs(*value++ == '\n' ? "\\n" : "\\\\", out);
  }
  fputc('\n', out);
}

struct buffer write_unit_file(const struct unit_file *unit) {
  static const char opening[] = MAGIC FORMAT_VERSION "\n" CHECKSUM;
  struct buffer text = {0};
  FILE *out = open_memstream(&text.bytes, &text.size);
  if (!out)
    out_of_memory();
  fprintf(out, "%s%*s\n", opening, HASH_DIGITS, "");
  for (const struct key *key = keys; key < keys + LENGTH(keys); key++) {
    if (key->use != REPEATED && *value_of(unit, key))
      write_field(out, key, *value_of(unit, key));
    for (size_t i = 0; key->use == REPEATED && i < values_of(unit, key)->count; i++)
      write_field(out, key, values_of(unit, key)->items[i]);
  }
  fputc('\n', out);
  if (unit->body.size)
    fwrite(unit->body.bytes, 1, unit->body.size, out);
  if (ferror(out) || fclose(out) != 0)
    out_of_memory();
  size_t checked = strlen(opening) + HASH_DIGITS + 1;
  struct hash_text checksum = spell_hash(hash_of(text.bytes + checked, text.size - checked));
  memcpy(text.bytes + strlen(opening), checksum.digits, HASH_DIGITS);
  return text;
}
