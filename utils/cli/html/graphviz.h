/* Has one run of `dot` draw all the graphs, while the rest of the page is prepared. */
#ifndef DU_CLI_HTML_GRAPHVIZ_H
#define DU_CLI_HTML_GRAPHVIZ_H

#include "base/process.h"
#include "base/scratch.h"
#include "html/selection.h"

struct graphviz {
  size_t count;
  const char *fault; /* why there will be no graphs */
  bool has_scratch;
  struct scratch scratch;
  struct process dot;
  char *program, *log, *output;
};

/* Signals are held from here until it is finished. */
void start_graphviz(struct graphviz *graphviz, const struct du_analysis *analysis,
                    const struct chosen *chosen);
/* Writes the members "graphs" and "graphFault". */
void finish_graphviz(struct graphviz *graphviz, FILE *out);

#endif
