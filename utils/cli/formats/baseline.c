#include "formats/baseline.h"

#include "base/display.h"
#include "base/file.h"
#include "base/memory.h"

#include <jansson.h>
#include <stdlib.h>
#include <string.h>

static bool begins_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

static const char *text_fault(const struct buffer *text) {
  if (!text->size)
    return "it is empty";
  if (begins_with(text->bytes, "\xFF\xFE") || begins_with(text->bytes, "\xFE\xFF"))
    return "it is UTF-16, not UTF-8";
  return NULL;
}

static json_t *parse_document(const char *path, const struct buffer *text) {
  static const char mark[] = "\xEF\xBB\xBF";
  size_t start = begins_with(text->bytes, mark) ? strlen(mark) : 0;
  json_error_t error;
  json_t *document =
      json_loadb(text->bytes + start, text->size - start, JSON_REJECT_DUPLICATES, &error);
  if (!document)
    print_error("%s:%d:%d: the baseline is not JSON: %s", path, error.line,
                error.column > 0 ? error.column : 1, error.text);
  return document;
}

static json_t *read_document(const char *path) {
  struct buffer text;
  const char *fault = read_file(path, &text);
  if (!fault)
    fault = text_fault(&text);
  if (fault)
    print_error("cannot read the baseline %s: %s", path, fault);
  json_t *document = fault ? NULL : parse_document(path, &text);
  buffer_free(&text);
  return document;
}

static bool check_version(const char *path, const json_t *document) {
  const json_t *version = json_object_get(document, "version");
  json_int_t number = json_integer_value(version);
  if (json_is_string(version) && json_object_get(document, "runs"))
    print_error("%s: the baseline is SARIF; make one with --format json", path);
  else if (number > REPORT_VERSION)
    print_error("%s: version: the baseline has version %" JSON_INTEGER_FORMAT
                ", and this datause reads only version %d",
                path, number, REPORT_VERSION);
  else if (number != REPORT_VERSION)
    print_error("%s: version: expected %d; make a baseline with --format json", path,
                REPORT_VERSION);
  return number == REPORT_VERSION;
}

static bool is_fingerprint(const char *text) {
  if (strspn(text, "0123456789abcdef") != FINGERPRINT_HASH_LENGTH ||
      text[FINGERPRINT_HASH_LENGTH] != ':')
    return false;
  const char *ordinal = text + FINGERPRINT_HASH_LENGTH + 1;
  return *ordinal && !ordinal[strspn(ordinal, "0123456789")];
}

static const char *text_in(const json_t *item, const char *key) {
  const char *text = json_string_value(json_object_get(item, key));
  return text ? text : "";
}

static uint32_t number_in(const json_t *item, const char *key) {
  return (uint32_t)json_integer_value(json_object_get(item, key));
}

/* Null, or what follows the item's place in an error. The other keys only break ties, so a
 * baseline may be stripped of them. */
static const char *item_fault(const json_t *item) {
  const json_t *quiet = json_object_get(item, "quiet");
  if (!json_is_object(item))
    return ": expected an object";
  if (!is_fingerprint(text_in(item, "fingerprint")))
    return ".fingerprint: expected 16 hexadecimal digits, a colon and a number";
  if (!json_is_string(json_object_get(item, "file")))
    return ".file: expected a path";
  if (quiet && !json_is_null(quiet) && !json_is_string(quiet))
    return ".quiet: expected null or a reason";
  return NULL;
}

static bool add_entries(const char *path, const char *key, struct baseline *baseline) {
  const json_t *items = json_object_get(baseline->document, key);
  if (!json_is_array(items)) {
    print_error("%s: %s: expected an array", path, key);
    return false;
  }
  for (size_t i = 0; i < json_array_size(items); i++) {
    const json_t *item = json_array_get(items, i);
    const char *fault = item_fault(item);
    if (fault) {
      print_error("%s: %s[%zu]%s", path, key, i, fault);
      return false;
    }
    if (!json_is_string(json_object_get(item, "quiet")))
      baseline->entries[baseline->count++] = (struct baseline_entry){
          text_in(item, "fingerprint"), text_in(item, "file"),   text_in(item, "function"),
          text_in(item, "subject"),     number_in(item, "line"), number_in(item, "column")};
  }
  return true;
}

/* A report that was itself made with a baseline lists what it inherits under "baseline". */
static bool list_entries(const char *path, struct baseline *baseline) {
  const json_t *findings = json_object_get(baseline->document, "findings");
  const json_t *inherited = json_object_get(baseline->document, "baseline");
  baseline->entries =
      allocate(json_array_size(findings) + json_array_size(inherited), sizeof *baseline->entries);
  return add_entries(path, "findings", baseline) &&
         (!inherited || add_entries(path, "baseline", baseline));
}

bool read_baseline(const char *path, struct baseline *baseline) {
  *baseline = (struct baseline){.document = read_document(path)};
  if (baseline->document && check_version(path, baseline->document) && list_entries(path, baseline))
    return true;
  baseline_free(baseline);
  return false;
}

void baseline_free(struct baseline *baseline) {
  json_decref(baseline->document);
  free(baseline->entries);
  *baseline = (struct baseline){0};
}
