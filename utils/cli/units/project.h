/* Chooses the units of a run, from the command line or a compilation database. Each function that
 * returns false has said why. Either way the units must be freed. */
#ifndef DU_CLI_PROJECT_H
#define DU_CLI_PROJECT_H

#include "options/options.h"
#include "toolchain/database.h"
#include "units/unit.h"

bool open_files(const struct strings *paths, const struct strings *flags, struct units *units);
/* `origin` names the database in errors. With no paths, every entry is chosen. */
bool open_entries(const struct database *database, const char *origin, const struct strings *paths,
                  const struct strings *flags, struct units *units);
/* The files of the command line, or the database that it names, or the one in a usual place. */
bool open_project(const struct options *options, struct units *units);

#endif
