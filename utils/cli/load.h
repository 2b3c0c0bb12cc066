/* From the names of files to one program. */
#ifndef DU_CLI_LOAD_H
#define DU_CLI_LOAD_H

#include "options.h"

#include <datause/sil.h>

struct loaded {
  struct du_program *program; /* null after an error that is not just one file's */
  size_t failed_files;        /* each is in the program as unseen code */
};

/* It has printed every error. The caller frees the program. */
struct loaded load_program(const struct strings *paths, const struct options *options);

#endif
