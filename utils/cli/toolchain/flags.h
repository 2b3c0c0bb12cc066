/* Makes the flags of a real compile fit for a run that must write nothing. */
#ifndef DU_CLI_FLAGS_H
#define DU_CLI_FLAGS_H

#include "base/memory.h"

#include <stdbool.h>

enum treatment { UNLISTED, KEEP, KEEP_WITH_VALUE, DROP, DROP_WITH_VALUE };

struct flag_rule {
  const char *pattern;
  enum treatment treatment;
};

/* The first pattern that matches decides. */
enum treatment match_flag(const struct flag_rule *table, size_t count, const char *flag);
/* By the rules that hold for any compile. It is never UNLISTED. */
enum treatment treatment_of(const char *flag);

/* Adds to `kept` copies of the user's flags that ask for no output. On failure it has said why. */
bool filter_flags(const struct strings *flags, struct strings *kept);
/* Whether -x overrides what the names of files say. */
bool flags_name_language(const struct strings *flags);

#endif
