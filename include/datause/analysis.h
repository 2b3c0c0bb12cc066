/* Analyses a program and walks its findings. An analysis borrows its program, which must outlive
 * it, and owns every string and array that it returns. */
#ifndef DATAUSE_ANALYSIS_H
#define DATAUSE_ANALYSIS_H

#include "datause/config.h"
#include "datause/sil.h"

#ifdef __cplusplus
extern "C" {
#endif

#define DU_RULE "VARIABLE_UNUSED"
#define DU_RULE_NEVER_READ "FIELD_NEVER_READ"

enum du_finding_kind {
  DU_FINDING_INPUT,
  DU_FINDING_PARAMETER,
  DU_FINDING_GLOBAL,
  DU_FINDING_LOCAL,
  DU_FINDING_FIELD,
};

enum du_quiet {
  DU_LOUD,
  DU_QUIET_FOLLOWS,
  DU_QUIET_MARKED,
  DU_QUIET_SIGNATURE,
  DU_QUIET_CONFIGURATION,
  DU_QUIET_IDIOM,
  DU_QUIET_SUPPRESSED,
};

struct du_note {
  const char *path;
  struct du_range range;
  const char *message;
};

/* A subscript, as the source would spell it. */
struct du_index {
  const char *text; /* null if it is not known, or has no name */
  bool is_constant;
  int64_t value; /* of a constant */
};

/* The part of an array that a finding is about. */
struct du_gap {
  const char *array; /* the subject, with `*` for the subscript */
  const char *noun;  /* "element", "row" or "column" */
  uint32_t period;   /* if not 0, the gap is `first` plus each multiple of this, and that is all */
  struct du_index first, last;
  struct du_index before, after;   /* its neighbours, which may lie outside the array */
  struct du_index lowest, highest; /* of what is likely to hold data */
};

struct du_finding {
  enum du_finding_kind kind;
  enum du_quiet quiet;
  const char *subject;
  const char *function; /* empty outside a function */
  const char *message;
  const char *fingerprint; /* HASH:ORDINAL; unique in its file, and the same after lines move */
  const char *path;
  struct du_range range;
  const struct du_note *notes;
  uint32_t note_count;
  du_id function_id;        /* for du_function_outline; DU_NONE for a global, a static or a field */
  const struct du_gap *gap; /* null unless the subject is a part of an array */
  const char *rule;         /* one of the DU_RULE names */
  const char *quiet_rule;   /* the name of the rule that makes it quiet, or null */
  const struct du_finding *follows; /* with DU_QUIET_FOLLOWS, the one that stands for the slip */
};

struct du_skipped {
  const char *path, *function, *reason;
};

/* Findings and skipped functions are sorted by path and position. */
struct du_report {
  const struct du_finding *findings;
  const struct du_skipped *skipped;
  const char *const *paths; /* of every file that the program mentions, in no order */
  uint32_t finding_count, skipped_count, path_count;
  uint32_t unit_count, function_count;
};

struct du_analysis;

/* Null if the program has failed or memory runs out. */
struct du_analysis *du_analyse(const struct du_program *program);
/* The same under a configuration, which may be null, and must outlive the analysis too. */
struct du_analysis *du_analyse_with(const struct du_program *program,
                                    const struct du_config *config);
void du_analysis_free(struct du_analysis *analysis);
const struct du_report *du_analysis_report(const struct du_analysis *analysis);

const char *du_finding_kind_name(enum du_finding_kind kind);
/* Null for DU_LOUD. */
const char *du_quiet_name(enum du_quiet quiet);

struct du_outline {
  const char *name, *path;
  uint32_t line;                  /* of its definition */
  uint32_t first_line, last_line; /* of all its code in that file */
  uint32_t instr_count, variable_count;
  uint32_t block_count, edge_count; /* that can run */
};

struct du_outline du_function_outline(const struct du_analysis *analysis, du_id id);

/* How finely a dump tells pointers apart. Findings always come from the first. */
enum du_mode {
  DU_CONTEXT_SENSITIVE, /* by program point and by call */
  DU_FLOW_SENSITIVE,    /* by program point */
  DU_FLOW_INSENSITIVE,  /* by variable */
};

/* Each is false if writing fails or memory runs out. */
bool du_dump_cfg(const struct du_program *program, FILE *out);
bool du_dump_states(const struct du_analysis *analysis, FILE *out);
bool du_dump_ranges(const struct du_analysis *analysis, FILE *out);
bool du_dump_points_to(const struct du_analysis *analysis, enum du_mode mode, FILE *out);
bool du_dump_callgraph(const struct du_analysis *analysis, enum du_mode mode, FILE *out);

enum { DU_BOX_COLUMN = 7, DU_BOX_LINE = 14 }; /* in points */

/* One digraph for each of the functions. Each block N that can run is the empty box `bN`, with room
 * for a title, the start of each instruction, and a margin. */
bool du_list_cfgs(const struct du_analysis *analysis, const du_id *functions, size_t count,
                  FILE *out);
/* As du_dump_states, for a program to read. Each instruction is `LINE\tINSTRUCTION`, and then
 * `\tVARIABLE:STATE` for each variable. LINE is 0 unless it is in the file of the function. */
bool du_list_states(const struct du_analysis *analysis, const du_id *functions, size_t count,
                    FILE *out);

#ifdef __cplusplus
}
#endif

#endif
