/* From the names of files to one program. */
#ifndef DU_CLI_LOAD_H
#define DU_CLI_LOAD_H

#include "options/options.h"
#include "units/unit.h"

#include <datause/sil.h>

struct loaded {
  struct du_program *program; /* null after an error that is not just one file's */
  size_t failed_files;        /* each is in the program as unseen code */
  size_t files;               /* that are in the program, however often each was built */
  size_t cached_files;
  struct strings sources; /* where each unit's source is, or would be; it owns these */
  int failure_status;     /* with no program: the exit status, if it is not that of an error */
};

/* Each has printed every error. */
struct loaded load_units(struct units *units, const struct options *options);
struct loaded load_program(const struct strings *paths, const struct options *options);
/* The files of the command line, or those of a compilation database. */
struct loaded load_project(const struct options *options);
void loaded_free(struct loaded *loaded);

#endif
