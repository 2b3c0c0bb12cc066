/* Response files: an argument @FILE stands for the words in FILE. */
#ifndef DU_CLI_RESPONSE_H
#define DU_CLI_RESPONSE_H

#include "base/memory.h"

/* Adds copies of the arguments to `expanded`. Null, or the cause of failure, which the caller
 * frees. */
char *expand_response_files(const struct strings *arguments, const char *directory,
                            struct strings *expanded);

#endif
