/* Checks the text of a compilation database, of whose faults libclang would name no place. */
#ifndef DU_CLI_DATABASE_CHECK_H
#define DU_CLI_DATABASE_CHECK_H

#include "base/file.h"

/* On failure it has said where and why. */
bool check_database(const char *path, const struct buffer *text, size_t *entry_count);

#endif
