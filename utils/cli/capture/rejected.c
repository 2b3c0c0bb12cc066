#include "capture/rejected.h"

#include "base/text.h"
#include "toolchain/flags.h"

#include <stdlib.h>
#include <string.h>

/* An error about the command line, with the first two things that it quotes. */
struct complaint {
  const char *message;
  char *first, *second;
};

static char *next_quoted(const char **at) {
  const char *open = strchr(*at, '\'');
  const char *close = open ? strchr(open + 1, '\'') : NULL;
  if (!close)
    return duplicate("");
  *at = close + 1;
  return format("%.*s", (int)(close - open - 1), open + 1);
}

static bool names_flag(const char *quoted, const char *flag) {
  return equal(quoted, flag) || (ends_with(quoted, "=") && starts_with(flag, quoted));
}

static bool is_about(const void *context, const char *flag) {
  const struct complaint *complaint = context;
  if (strstr(complaint->message, "target triple"))
    return starts_with(flag, "--target=");
  if (complaint->first[0] == '-')
    return names_flag(complaint->first, flag);
  if (complaint->second[0] == '-')
    return names_flag(complaint->second, flag) && strstr(flag, complaint->first);
  /* As in: unknown target CPU 'x'. */
  const char *value = strchr(flag, '=');
  return starts_with(flag, "-m") && value && equal(value + 1, complaint->first);
}

static bool is_listed(const void *table, const char *flag) { return table_has(table, flag); }

static bool drop_flags(struct unit *unit, bool (*is_bad)(const void *context, const char *flag),
                       const void *context) {
  struct strings *flags = &unit->flags;
  size_t kept = 0;
  bool is_value = false;
  for (size_t i = 0; i < flags->count; i++) {
    const char *flag = flags->items[i];
    bool takes_value = !is_value && treatment_of(flag) == KEEP_WITH_VALUE;
    if (i < unit->build_flag_count && !is_value && !takes_value && is_bad(context, flag))
      free((char *)flag);
    else
      flags->items[kept++] = flag;
    is_value = takes_value;
  }
  size_t dropped = flags->count - kept;
  unit->build_flag_count -= dropped;
  flags->count = kept;
  if (dropped)
    flags->items[kept] = NULL;
  return dropped > 0;
}

/* An error in the source starts with its place instead. */
static const char *command_line_error(const char *line) {
  size_t program = strcspn(line, ": ");
  if (starts_with(line, "clang") && starts_with(line + program, ": "))
    line += program + 2;
  return starts_with(line, "error: ") ? line + strlen("error: ") : NULL;
}

static bool heed(struct unit *unit, const char *message, struct table *unknown) {
  const char *at = message;
  struct complaint complaint = {.message = message, .first = next_quoted(&at)};
  complaint.second = next_quoted(&at);
  bool dropped = drop_flags(unit, is_about, &complaint);
  if (dropped && starts_with(message, "unknown argument"))
    table_add(unknown, complaint.first);
  free(complaint.first);
  free(complaint.second);
  return dropped;
}

bool drop_rejected_flags(struct unit *unit, const char *output, struct table *unknown) {
  char *lines = duplicate(output);
  char *rest = NULL;
  bool dropped = false;
  for (char *line = strtok_r(lines, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
    const char *message = command_line_error(line);
    if (message && heed(unit, message, unknown))
      dropped = true;
  }
  free(lines);
  return dropped;
}

void drop_unknown_flags(struct unit *unit, const struct table *unknown) {
  if (unknown->count)
    drop_flags(unit, is_listed, unknown);
}
