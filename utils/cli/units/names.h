/* Gives each file one name, however the units spell it. */
#ifndef DU_CLI_NAMES_H
#define DU_CLI_NAMES_H

#include "base/table.h"
#include "units/unit.h"

#include <datause/sil.h>

struct names {
  const struct units *units;
  bool keeps_spellings; /* of the user and of Clang, where they are not ambiguous */
  char *here;
  const struct unit *unit;                /* whose paths are being named */
  struct table by_spelling, by_real_path; /* to names, which the second owns */
};

/* It borrows the units. Without `keeps_spellings`, a name is the real path, relative to the working
 * directory if it is under it. */
struct names open_names(const struct units *units, bool keeps_spellings);
void names_free(struct names *names);

/* Adds the unit's SIL to the program, with its files named. */
bool parse_unit(struct du_program *program, struct names *names, const struct unit *unit,
                const struct buffer *sil);

/* Where a file that was captured under one of `roots` is to be found from here, if anywhere. The
 * caller frees it. */
char *locate_captured(const struct strings *roots, const char *here, const char *name);

#endif
