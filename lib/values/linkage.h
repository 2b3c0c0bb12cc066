/* What each symbol means once the units are linked: which body a call runs, and what code that was
 * not seen can reach. The closed-world rule lives here. */
#ifndef DU_VALUES_LINKAGE_H
#define DU_VALUES_LINKAGE_H

#include "config/config.h"
#include "sil/program.h"
#include "support/relation.h"
#include "values/conversions.h"

struct symbol_facts {
  bool visible;        /* unseen code may name it */
  bool address_taken;  /* for a function, other than to call it; for a global, by an initialiser */
  bool known;          /* a call runs one of its `definitions` */
  bool is_input, logs; /* as the configuration or an annotation says */
  const struct model *model;
};

struct linkage {
  const struct du_program *program;
  const struct du_config *config; /* may be null */
  struct models models;
  struct symbol_facts *symbols;
  struct relation definitions; /* by symbol: the functions that are analysed */
  struct relation references;  /* by holder: indexes into the program's references */
  du_id main;                  /* a symbol, or DU_NONE */
  bool *named_unseen;          /* by field: code that is not analysed names it, or may */
  bool closed;
  struct conversions conversions;
  bool errno_is_read, has_logs;
  bool has_landings; /* so a caller may go on after a call that does not return */
};

/* `given_up` says, by function, which ones to treat as unseen code. */
struct linkage linkage_of(struct arena *arena, const struct du_program *program,
                          const struct du_config *config, const bool *given_up);

#endif
