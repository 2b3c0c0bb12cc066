/* What the dumps of pointers, calls and ranges share: the analysis in the mode that was asked for,
 * and sorted lists of names. */
#ifndef DU_DUMP_VIEW_H
#define DU_DUMP_VIEW_H

#include "analysis/analysis.h"
#include "objects/merged.h"
#include "ranges/ranges.h"

struct view {
  struct arena *arena; /* may be emptied between two parts of the output */
  FILE *out;
  const struct du_analysis *analysis;
  struct merged *merged; /* null if the mode is context-sensitive */
  struct ranges *ranges;
  const struct behaviours *behaviours; /* null unless the dump is of numbers */
};

/* Calls `print` for each function that was analysed. False if memory ran out or writing failed. */
bool print_view(const struct du_analysis *analysis, enum du_mode mode, FILE *out,
                void (*print)(const struct view *view, du_id function));

/* The same, with the numbers of every function worked out across calls. */
bool print_numbers(const struct du_analysis *analysis, uint32_t call_depth, FILE *out,
                   void (*print)(const struct view *view, du_id function));

/* Holds until it is asked of another function. */
const struct memory *memory_in(const struct view *view, du_id function);
const char *name_of_function(const struct view *view, du_id function);
uint32_t line_of_op(const struct view *view, du_id function, du_id op);

typedef VECTOR(const char *) name_vector;
/* Sorted, each once, and with commas between them. */
const char *join_names(const struct view *view, name_vector *names);

#endif
