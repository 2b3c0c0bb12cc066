/* Turns a command from any build into flags for Clang. */
#ifndef DU_CLI_ENTRY_H
#define DU_CLI_ENTRY_H

#include "toolchain/database.h"

enum entry_kind {
  ENTRY_SOURCE,
  ENTRY_NO_CODE,   /* it links, or precompiles a header */
  ENTRY_FOREIGN,   /* assembly, or another language */
  ENTRY_FRONT_END, /* clang -cc1, which the driver has run */
};

/* It owns its strings. */
struct translation {
  enum entry_kind kind;
  struct strings flags;
  char *failure;
};

struct translation translate_entry(const struct entry *entry);
void translation_free(struct translation *translation);

#endif
