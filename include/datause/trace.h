/* Says how values travel through an analysed program: why one has an effect, what a line depends
 * on, and which inputs reach which outputs. docs/tracing.md has the meaning of each question.
 *
 * A tracer borrows its analysis, and owns all that it returns. It belongs to one thread at a time.
 * A function that fails returns null, and du_tracer_error says why. */
#ifndef DATAUSE_TRACE_H
#define DATAUSE_TRACE_H

#include "datause/analysis.h"

#ifdef __cplusplus
extern "C" {
#endif

enum du_via { DU_VIA_NOTHING, DU_VIA_CONTROL, DU_VIA_DATA };

struct du_tracer;

/* Null if memory has run out. */
struct du_tracer *du_tracer_new(const struct du_analysis *analysis);
void du_tracer_free(struct du_tracer *tracer);
/* The first failure, or null. After one, a tracer answers nothing more. */
const char *du_tracer_error(const struct du_tracer *tracer);

/* `path` is one of the report's. `name` is spelt as in the source. */
struct du_criterion {
  const char *path;
  uint32_t line;
  const char *name;
};

struct du_step {
  struct du_note note;
  enum du_via via; /* DU_VIA_NOTHING where a chain starts */
  bool assumed;    /* the analysis cannot see what happens here, and takes the worst */
};

struct du_chain {
  const struct du_step *steps;
  uint32_t step_count;
};

struct du_explanation {
  struct du_note verdict;
  bool has_effect;
  enum du_via via; /* of the whole chain */
  bool assumed;    /* some step is */
  /* To an output; or, without an effect, to each place where the value dies. */
  struct du_chain chain;
  /* About parts of a value that has an effect. */
  const struct du_finding *const *findings;
  uint32_t finding_count;
};

const struct du_explanation *du_explain(struct du_tracer *tracer, struct du_criterion criterion);

struct du_line {
  const char *path;
  uint32_t line;
};

struct du_slice {
  const struct du_line *lines;      /* sorted by path and line */
  const struct du_range *functions; /* that have a line in it; `file` indexes the report's paths */
  uint32_t line_count, function_count;
};

/* The criterion's name may be null, for all that the line does. */
const struct du_slice *du_slice(struct du_tracer *tracer, struct du_criterion criterion,
                                bool forward);

/* An input or an output. Each call of a function is one of its own. */
struct du_terminal {
  const char *name, *function, *path;
  uint32_t line;
  bool is_call;
};

struct du_flow {
  uint32_t input, output; /* indexes into its table's */
  enum du_via via;
  struct du_chain chain; /* empty, except for the first flows that a query finds */
};

/* Flows are sorted by output, and then by input. */
struct du_flow_table {
  const char *function, *path; /* empty for a table of the whole program */
  uint32_t line;
  const struct du_terminal *inputs, *outputs;
  const struct du_flow *flows;
  uint32_t input_count, output_count, flow_count;
  const struct du_terminal *unseen; /* a call of unseen code that a query's source reaches */
};

/* Sorted by path and line. */
struct du_flow_tables {
  const struct du_flow_table *tables;
  uint32_t count;
};

/* One for each function of the user's. */
const struct du_flow_tables *du_function_flows(struct du_tracer *tracer);
/* Only for these, which are the `function_id` of findings. */
const struct du_flow_tables *du_flows_of(struct du_tracer *tracer, const du_id *functions,
                                         uint32_t function_count);

/* With no source, it takes every input of the program; with no sink, every output. */
struct du_query {
  const char *const *sources, *const *sinks;
  size_t source_count, sink_count;
};

const struct du_flow_table *du_program_flows(struct du_tracer *tracer, struct du_query query);

/* "data" or "control"; null for DU_VIA_NOTHING. */
const char *du_via_name(enum du_via via);

#ifdef __cplusplus
}
#endif

#endif
