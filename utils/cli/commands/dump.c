#include "commands/command.h"

#include "base/display.h"
#include "base/output.h"
#include "capture/load.h"

#include <datause/contracts.h>
#include <string.h>

static const char help[] =
    "Usage: datause dump sil|cfg|states FILE [-- COMPILER_FLAGS]\n"
    "       datause dump ranges [--call-depth K] FILE [-- COMPILER_FLAGS]\n"
    "       datause dump points-to|callgraph [--mode MODE] FILE [-- COMPILER_FLAGS]\n"
    "\n"
    "Shows one stage of the analysis of a source file or a .sil file.\n"
    "\n"
    "  sil        the intermediate language, which check and dump can read back\n"
    "  cfg        the control-flow graphs, for Graphviz\n"
    "  states     the usage state (U, B, W or N) of variables at each instruction\n"
    "  ranges     the bounds of integers, and the elements that each access touches\n"
    "  points-to  what each pointer may point to\n"
    "  callgraph  what each call may run\n"
    "\n"
    "MODE is flow-insensitive, flow-sensitive or context-sensitive (the default).\n"
    "K is how many of the calls that led to a function tell its runs apart (the default is 5).\n"
    "\n"
    "Examples:\n"
    "  datause dump sil main.c -- -Iinclude > main.sil\n"
    "  datause dump cfg main.c | dot -Tsvg > main.svg\n"
    "  datause dump states main.sil\n"
    "  datause dump points-to --mode flow-sensitive main.c\n";

static bool dump_states(const struct du_analysis *analysis, const struct options *options) {
  (void)options;
  return du_dump_states(analysis, stdout);
}

static bool dump_ranges(const struct du_analysis *analysis, const struct options *options) {
  return du_dump_ranges_at_depth(analysis, options->call_depth, stdout);
}

static bool dump_points_to(const struct du_analysis *analysis, const struct options *options) {
  return du_dump_points_to(analysis, options->mode, stdout);
}

static bool dump_callgraph(const struct du_analysis *analysis, const struct options *options) {
  return du_dump_callgraph(analysis, options->mode, stdout);
}

/* A stage has one of the two printers. */
static const struct stage {
  const char *name;
  bool (*print_program)(const struct du_program *program, FILE *out);
  bool (*print_analysis)(const struct du_analysis *analysis, const struct options *options);
  unsigned options;
} stages[] = {
    {"sil", du_print_sil, NULL, 0},
    {"cfg", du_dump_cfg, NULL, 0},
    {"states", NULL, dump_states, 0},
    {"ranges", NULL, dump_ranges, OPTION_CALL_DEPTH},
    {"points-to", NULL, dump_points_to, OPTION_MODE},
    {"callgraph", NULL, dump_callgraph, OPTION_MODE},
};

static const struct stage *find_stage(const char *name) {
  for (size_t i = 0; i < LENGTH(stages); i++)
    if (strcmp(name, stages[i].name) == 0)
      return &stages[i];
  print_error("unknown dump '%s': choose sil, cfg, states, ranges, points-to or callgraph", name);
  return NULL;
}

static bool write_stage(const struct stage *stage, const struct du_program *program,
                        const struct options *options) {
  if (stage->print_program)
    return stage->print_program(program, stdout);
  struct du_analysis *analysis = du_analyse(program);
  bool written = analysis && stage->print_analysis(analysis, options);
  du_analysis_free(analysis);
  return written;
}

static bool print_stage(const struct stage *stage, const struct du_program *program,
                        const struct options *options) {
  if (!write_stage(stage, program, options) && !ferror(stdout))
    out_of_memory();
  return flush_stdout();
}

static enum status dump(const struct options *options) {
  if (options->operands.count != 2) {
    print_error("dump needs a stage and one file (see 'datause dump --help')");
    return STATUS_ERROR;
  }
  const struct stage *stage = find_stage(options->operands.items[0]);
  if (!stage)
    return STATUS_ERROR;
  if (options->given & OPTION_MODE & ~stage->options) {
    print_error("--mode is only for points-to and callgraph");
    return STATUS_ERROR;
  }
  if (options->given & OPTION_CALL_DEPTH & ~stage->options) {
    print_error("--call-depth is only for ranges");
    return STATUS_ERROR;
  }
  struct strings file = {.items = options->operands.items + 1, .count = 1};
  struct loaded loaded = load_program(&file, options);
  bool dumped =
      loaded.program && !loaded.failed_files && print_stage(stage, loaded.program, options);
  loaded_free(&loaded);
  return dumped ? STATUS_CLEAN : STATUS_ERROR;
}

const struct command dump_command = {
    .name = "dump",
    .summary = "show one stage of the analysis",
    .help = help,
    .options = OPTION_FLAGS | OPTION_MODE | OPTION_CALL_DEPTH,
    .run = dump,
};
