/* Reads the warnings of an earlier JSON report. */
#ifndef DU_CLI_BASELINE_H
#define DU_CLI_BASELINE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { REPORT_VERSION = 1, FINGERPRINT_HASH_LENGTH = 16 };

struct baseline_entry {
  const char *fingerprint, *path, *function, *subject;
  uint32_t line, column;
};

/* Zeroed, it is an empty baseline. The document owns the text of the entries. */
struct baseline {
  struct json_t *document;
  struct baseline_entry *entries;
  size_t count;
};

/* On failure it has said why, and there is nothing to free. */
bool read_baseline(const char *path, struct baseline *baseline);
void baseline_free(struct baseline *baseline);

#endif
