/* Questions about strings. */
#ifndef DU_CLI_TEXT_H
#define DU_CLI_TEXT_H

#include <stdbool.h>
#include <stddef.h>

bool equal(const char *a, const char *b);
bool starts_with(const char *text, const char *prefix);
bool ends_with(const char *text, const char *suffix);
/* For qsort on an array of strings. */
int by_text(const void *a, const void *b);
/* The patterns are a shell's, in which * also matches a slash. */
bool matches_any(const char *text, const char *const *patterns, size_t count);
/* What follows a noun that is counted. */
const char *plural_ending(size_t count);

#endif
