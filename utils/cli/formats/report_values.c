#include "formats/report_values.h"

#include "base/display.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

char *repair_utf8(const char *text) {
  static const char replacement[] = "\xEF\xBF\xBD";
  const char *end = text + strlen(text);
  char *valid = allocate((size_t)(end - text) + 1, strlen(replacement));
  for (char *next = valid; text < end;) {
    uint32_t code = 0;
    size_t length = decode_utf8(text, end, &code);
    next = length ? mempcpy(next, text, length) : stpcpy(next, replacement);
    text += length ? length : 1;
  }
  return valid;
}

json_t *text_to_json(const char *text) {
  char *valid = repair_utf8(text);
  json_t *string = json_string(valid);
  free(valid);
  return string;
}

void append_json(json_t *array, json_t *value) {
  if (json_array_append_new(array, value) != 0)
    out_of_memory();
}

void set_json(json_t *object, const char *key, json_t *value) {
  if (json_object_set_new(object, key, value) != 0)
    out_of_memory();
}

void print_json(FILE *out, json_t *value) {
  if (!value || (json_dumpf(value, out, JSON_INDENT(2) | JSON_ENSURE_ASCII) != 0 && !ferror(out)))
    out_of_memory();
  fputc('\n', out);
  json_decref(value);
}
