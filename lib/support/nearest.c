#include "support/nearest.h"

#include <string.h>

enum { LONGEST = 64 };

/* Levenshtein's distance, between the starts of very long words. */
static size_t edits_between(const char *a, const char *b) {
  size_t length = strnlen(b, LONGEST);
  size_t row[LONGEST + 1];
  for (size_t k = 0; k <= length; k++)
    row[k] = k;
  for (size_t i = 0; i < LONGEST && a[i]; i++) {
    size_t diagonal = row[0]++;
    for (size_t k = 1; k <= length; k++) {
      size_t replaced = diagonal + (a[i] != b[k - 1]);
      size_t added = 1 + (row[k] < row[k - 1] ? row[k] : row[k - 1]);
      diagonal = row[k];
      row[k] = replaced < added ? replaced : added;
    }
  }
  return row[length];
}

const char *const *nearest_word(const char *typed, const char *const *words) {
  const char *const *nearest = words;
  for (; *words; words++)
    if (edits_between(typed, *words) < edits_between(typed, *nearest))
      nearest = words;
  return nearest;
}
