/* Prints the jobs of a capture as commands for a POSIX shell, one a line. */
#ifndef DU_CLI_JOBS_H
#define DU_CLI_JOBS_H

#include "options/options.h"
#include "units/unit.h"

/* On failure it has said why. */
bool print_jobs(const struct units *units, const struct options *options);

#endif
