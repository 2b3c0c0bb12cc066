/* One run of Clang with the plugin. */
#ifndef DU_CLI_COMPILE_H
#define DU_CLI_COMPILE_H

#include "base/process.h"
#include "base/scratch.h"
#include "units/unit.h"

struct tools {
  char *clang, *plugin;
};

struct compile {
  struct unit *unit;
  char *sil_path, *dependency_path, *log_path;
  struct process process; /* it owns the command */
};

/* Compiles that run at once need different numbers. With `lists_inputs`, Clang tells what
 * includes.h reads. */
struct compile start_compile(struct unit *unit, const struct tools *tools,
                             const struct scratch *scratch, size_t number, bool lists_inputs);
/* For a compile that has ended: null and the SIL, or the cause of failure. The caller frees both.
 */
char *finish_compile(const struct compile *compile, struct buffer *sil);
/* Stops it if need be, and removes its files. */
void compile_free(struct compile *compile);

#endif
