/* What a compile has read and where it has looked, as Clang tells it. The lists own their strings.
 */
#ifndef DU_CLI_INCLUDES_H
#define DU_CLI_INCLUDES_H

#include "base/file.h"
#include "base/memory.h"

/* From the rule for Make that -MD writes. */
void parse_dependencies(const char *rule, struct strings *files);
/* Takes what `-Xclang -v` prints out of the compiler's output. The folders include those that do
 * not exist. False if there is no such part. */
bool take_search_path(struct buffer *output, struct strings *folders);

#endif
