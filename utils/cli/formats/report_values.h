/* What the formats that are JSON share. Jansson passes a failed allocation upward as a null value,
 * so the checks in these functions cover every value. */
#ifndef DU_CLI_REPORT_VALUES_H
#define DU_CLI_REPORT_VALUES_H

#include <jansson.h>

/* JSON must be UTF-8, and paths need not be: each stray byte becomes U+FFFD. The caller frees. */
char *repair_utf8(const char *text);
json_t *text_to_json(const char *text);

/* Each takes over the value. */
void append_json(json_t *array, json_t *value);
void set_json(json_t *object, const char *key, json_t *value);
void print_json(FILE *out, json_t *value);

#endif
