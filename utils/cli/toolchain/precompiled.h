/* Has Clang read the text of headers that a build includes by flag. Their precompiled forms may be
 * missing, stale or GCC's, and hide comments and macros from the plugin. */
#ifndef DU_CLI_PRECOMPILED_H
#define DU_CLI_PRECOMPILED_H

#include "base/memory.h"

/* Each adds flags, which the list owns. */
void include_as_text(const char *header, const char *directory, struct strings *flags);
/* `included` holds the headers that the command includes anyway. */
void include_source_of(const char *precompiled, const char *directory,
                       const struct strings *included, struct strings *flags);

#endif
