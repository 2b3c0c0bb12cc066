/* The inside of a configuration. Each function takes a null one for one with no file. */
#ifndef DU_CONFIG_CONFIG_H
#define DU_CONFIG_CONFIG_H

#include "datause/analysis.h"
#include "datause/config.h"
#include "models/models.h"

typedef VECTOR(const char *) pattern_vector;

/* What one file says of the findings under its folder. */
struct config_file {
  const char *folder; /* absolute, with a slash at its end */
  pattern_vector excluded;
  uint32_t disabled_kinds, enabled_reasons; /* a bit for each */
};

struct du_config {
  struct arena arena;
  jmp_buf on_failure;
  const char *error;

  VECTOR(struct config_file) files;
  struct text_map searched; /* folders */
  /* These are for the whole program, whichever file names them. */
  struct models models;
  pattern_vector inputs, logs;
};

/* In the order of their enums, from the first quiet reason. A null follows each. */
extern const char *const finding_kind_names[], *const quiet_names[];

/* The user's model for the function of that name, or null. */
const struct model *configured_model(const struct du_config *config, const char *name);
/* DU_INPUT and DU_LOGS, if the symbol is listed. */
uint32_t configured_flags(const struct du_config *config, const struct du_symbol *symbol);
/* Both are about a finding that stands in the file at `path`. */
bool is_left_out(const struct du_config *config, struct arena *arena, const char *path,
                 enum du_finding_kind kind);
bool is_enabled_reason(const struct du_config *config, struct arena *arena, const char *path,
                       enum du_quiet quiet);

/* The rest is for the files of this stage. */

__attribute__((format(printf, 2, 3))) _Noreturn void config_fail(struct du_config *config,
                                                                 const char *format, ...);
/* With links resolved, as far as it exists. */
const char *absolute_path(struct arena *arena, const char *path);

#endif
