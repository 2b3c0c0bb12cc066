/* The words for kinds and quiet reasons, which reports and configuration share. */
#include "config/config.h"

const char *const finding_kind_names[] = {"input", "parameter", "global", "local", "field", NULL};
const char *const quiet_names[] = {"follows", "marked",     "signature", "configuration",
                                   "idiom",   "suppressed", NULL};

const char *du_finding_kind_name(enum du_finding_kind kind) { return finding_kind_names[kind]; }

const char *du_quiet_name(enum du_quiet quiet) {
  return quiet == DU_LOUD ? NULL : quiet_names[quiet - 1];
}
