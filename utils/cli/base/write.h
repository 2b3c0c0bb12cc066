/* Writes whole files. Each function returns 0 or an errno. */
#ifndef DU_CLI_WRITE_H
#define DU_CLI_WRITE_H

#include "base/file.h"

/* How the name of a file starts while it is being written. */
#define UNFINISHED_PREFIX ".datause-"

int write_all(int descriptor, const struct buffer *text);
/* A negative descriptor stands for the failure that is in errno. */
int write_and_close(int descriptor, const struct buffer *text);
/* Whole or not at all, whatever signal comes and whoever else writes it. The mode stays. */
int replace_file(const char *path, const struct buffer *text);

#endif
