/* Runs a build under Bear, to learn what it compiles. */
#ifndef DU_CLI_BUILD_H
#define DU_CLI_BUILD_H

#include "toolchain/database.h"

/* 0, or the status to end with, having said why. Either way the database must be freed. */
int watch_build(const struct strings *command, struct database *database);

#endif
