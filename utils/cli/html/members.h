/* The parts of the page's data. Each writes members of one JSON object, with a comma before them.
 * A file is written as its number. */
#ifndef DU_CLI_HTML_MEMBERS_H
#define DU_CLI_HTML_MEMBERS_H

#include "html/numbering.h"
#include "html/selection.h"

void write_findings(FILE *out, struct numbering *files, const struct report *report,
                    const struct selection *selection);
void write_flows(FILE *out, struct numbering *files, const struct report *report,
                 const struct chosen *chosen);

#endif
