#include "formats/report_sarif_location.h"

#include "base/display.h"
#include "base/memory.h"
#include "formats/report_values.h"
#include "formats/repository.h"

#include <stdlib.h>
#include <string.h>

static const char BASE_ID[] = "%SRCROOT%";

struct locator open_locator(void) { return (struct locator){.repository = find_repository()}; }

void locator_free(struct locator *locator) {
  free(locator->repository);
  quoted_file_free(&locator->file);
}

/* RFC 3986, 2.3. */
static bool is_unreserved(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
         (byte >= '0' && byte <= '9') || strchr("-._~", byte);
}

static json_t *uri_of(const char *path) {
  static const char scheme[] = "file://";
  char *uri = allocate(sizeof scheme + (strlen("%FF") * strlen(path)), 1);
  char *next = *path == '/' ? stpcpy(uri, scheme) : uri;
  for (; *path; path++)
    if (*path == '/' || is_unreserved(*path))
      *next++ = *path;
    else
      next += snprintf(next, sizeof "%FF", "%%%02X", (unsigned char)*path);
  json_t *string = json_string(uri);
  free(uri);
  return string;
}

json_t *sarif_uri_bases(const struct locator *locator) {
  return json_pack("{s:{s:o}}", BASE_ID, "uri", uri_of(locator->repository));
}

static json_t *artifact_of(const struct locator *locator, const char *path) {
  char *name = path_in_repository(locator->repository, path);
  json_t *artifact =
      json_pack("{s:o, s:s*}", "uri", uri_of(name), "uriBaseId", *name == '/' ? NULL : BASE_ID);
  free(name);
  return artifact;
}

/* A byte that is not UTF-8 counts as the one character that a viewer puts in its place. */
static json_int_t column_at(struct span line, const char *place) {
  json_int_t column = 1;
  for (const char *at = line.start; at < place;) {
    uint32_t code = 0;
    size_t length = decode_utf8(at, line.end, &code);
    column += length && code > 0xFFFF ? 2 : 1;
    at += length ? length : 1;
  }
  return column;
}

/* Without the source, this and the next can only take bytes for characters. */
static json_int_t start_column(struct quoted_file *file, const char *path, struct du_range range) {
  struct span line;
  if (!find_line(file, path, range.line, range.column, &line))
    return range.column;
  return column_at(line, line.start + range.column - 1);
}

static json_int_t end_column(struct quoted_file *file, const char *path, struct du_range range) {
  struct span line;
  if (!find_line(file, path, range.end_line, range.end_column, &line))
    return (json_int_t)range.end_column + 1;
  return column_at(line, token_end(line.start + range.end_column - 1, line.end));
}

static struct du_range well_formed(struct du_range range) {
  if (!range.column)
    range.column = 1;
  if (range.end_line < range.line || !range.end_column ||
      (range.end_line == range.line && range.end_column < range.column)) {
    range.end_line = range.line;
    range.end_column = range.column;
  }
  return range;
}

static json_t *region_of(struct quoted_file *file, const char *path, struct du_range range) {
  json_int_t start = start_column(file, path, range);
  json_int_t end = end_column(file, path, range);
  return json_pack("{s:I, s:I, s:I, s:I}",                //
                   "startLine", (json_int_t)range.line,   //
                   "startColumn", start,                  //
                   "endLine", (json_int_t)range.end_line, //
                   "endColumn", end);
}

json_t *sarif_location(struct locator *locator, const char *path, struct du_range range) {
  json_t *physical = json_pack("{s:o}", "artifactLocation", artifact_of(locator, path));
  if (range.line)
    set_json(physical, "region", region_of(&locator->file, path, well_formed(range)));
  return json_pack("{s:o}", "physicalLocation", physical);
}
