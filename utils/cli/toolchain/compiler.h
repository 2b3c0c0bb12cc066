/* What the start of a command says: launchers, the environment, and the compiler's name. */
#ifndef DU_CLI_COMPILER_H
#define DU_CLI_COMPILER_H

#include "base/memory.h"

#include <stdbool.h>

struct compiler {
  size_t first_flag; /* an index into the command */
  bool is_cxx;
  char *target;                /* null for this machine */
  struct strings search_flags; /* that stand for variables such as CPATH */
};

struct compiler identify_compiler(const struct strings *command);
void compiler_free(struct compiler *compiler);

#endif
