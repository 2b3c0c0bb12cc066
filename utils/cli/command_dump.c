#include "command.h"

#include "display.h"
#include "load.h"
#include "output.h"

#include <datause/analysis.h>
#include <string.h>

static const char help[] =
    "Usage: datause dump sil|cfg|states|ranges FILE [-- COMPILER_FLAGS]\n"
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
    "\n"
    "Examples:\n"
    "  datause dump sil main.c -- -Iinclude > main.sil\n"
    "  datause dump cfg main.c | dot -Tsvg > main.svg\n"
    "  datause dump states main.sil\n"
    "  datause dump points-to --mode flow-sensitive main.c\n";

static bool dump_states(const struct du_analysis *analysis, enum du_mode mode, FILE *out) {
  (void)mode;
  return du_dump_states(analysis, out);
}

static bool dump_ranges(const struct du_analysis *analysis, enum du_mode mode, FILE *out) {
  (void)mode;
  return du_dump_ranges(analysis, out);
}

/* A stage has one of the two printers. */
static const struct stage {
  const char *name;
  bool (*print_program)(const struct du_program *program, FILE *out);
  bool (*print_analysis)(const struct du_analysis *analysis, enum du_mode mode, FILE *out);
  bool has_modes;
} stages[] = {
    {"sil", du_print_sil, NULL, false},           {"cfg", du_dump_cfg, NULL, false},
    {"states", NULL, dump_states, false},         {"ranges", NULL, dump_ranges, false},
    {"points-to", NULL, du_dump_points_to, true}, {"callgraph", NULL, du_dump_callgraph, true},
};

static const struct stage *find_stage(const char *name) {
  for (size_t i = 0; i < LENGTH(stages); i++)
    if (strcmp(name, stages[i].name) == 0)
      return &stages[i];
  print_error("unknown dump '%s': choose sil, cfg, states, ranges, points-to or callgraph", name);
  return NULL;
}

static bool write_stage(const struct stage *stage, const struct du_program *program,
                        enum du_mode mode) {
  if (stage->print_program)
    return stage->print_program(program, stdout);
  struct du_analysis *analysis = du_analyse(program);
  bool written = analysis && stage->print_analysis(analysis, mode, stdout);
  du_analysis_free(analysis);
  return written;
}

static bool print_stage(const struct stage *stage, const struct du_program *program,
                        enum du_mode mode) {
  if (!write_stage(stage, program, mode) && !ferror(stdout))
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
  if (options->given & OPTION_MODE && !stage->has_modes) {
    print_error("--mode is only for points-to and callgraph");
    return STATUS_ERROR;
  }
  struct strings file = {.items = options->operands.items + 1, .count = 1};
  struct loaded loaded = load_program(&file, options);
  bool dumped =
      loaded.program && !loaded.failed_files && print_stage(stage, loaded.program, options->mode);
  loaded_free(&loaded);
  return dumped ? STATUS_CLEAN : STATUS_ERROR;
}

const struct command dump_command = {
    .name = "dump",
    .summary = "show one stage of the analysis",
    .help = help,
    .options = OPTION_FLAGS | OPTION_MODE,
    .run = dump,
};
