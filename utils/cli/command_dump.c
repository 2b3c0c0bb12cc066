#include "command.h"

#include "display.h"
#include "load.h"
#include "output.h"

#include <datause/analysis.h>
#include <string.h>

static const char help[] =
    "Usage: datause dump sil|cfg|states FILE [-- COMPILER_FLAGS]\n"
    "\n"
    "Shows one stage of the analysis of a source file or a .sil file.\n"
    "\n"
    "  sil     the intermediate language, which check and dump can read back\n"
    "  cfg     the control-flow graphs, for Graphviz\n"
    "  states  the usage state (U, B, W or N) of variables at each instruction\n"
    "\n"
    "Examples:\n"
    "  datause dump sil main.c -- -Iinclude > main.sil\n"
    "  datause dump cfg main.c | dot -Tsvg > main.svg\n"
    "  datause dump states main.sil\n";

static bool dump_states(const struct du_program *program, FILE *out) {
  struct du_analysis *analysis = du_analyse(program);
  if (!analysis)
    return false;
  bool written = du_dump_states(analysis, out);
  du_analysis_free(analysis);
  return written;
}

static const struct stage {
  const char *name;
  bool (*print)(const struct du_program *program, FILE *out);
} stages[] = {{"sil", du_print_sil}, {"cfg", du_dump_cfg}, {"states", dump_states}};

static const struct stage *find_stage(const char *name) {
  for (size_t i = 0; i < LENGTH(stages); i++)
    if (strcmp(name, stages[i].name) == 0)
      return &stages[i];
  print_error("unknown dump '%s': choose sil, cfg or states", name);
  return NULL;
}

static bool print_stage(const struct stage *stage, const struct du_program *program) {
  if (!stage->print(program, stdout) && !ferror(stdout))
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
  struct strings file = {.items = options->operands.items + 1, .count = 1};
  struct loaded loaded = load_program(&file, options);
  bool dumped = loaded.program && !loaded.failed_files && print_stage(stage, loaded.program);
  du_program_free(loaded.program);
  return dumped ? STATUS_CLEAN : STATUS_ERROR;
}

const struct command dump_command = {
    .name = "dump",
    .summary = "show one stage of the analysis",
    .help = help,
    .options = OPTION_FLAGS,
    .run = dump,
};
