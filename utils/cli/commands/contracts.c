#include "base/display.h"
#include "base/output.h"
#include "capture/analysed.h"
#include "commands/command.h"
#include "contracts/acsl.h"
#include "formats/report_values.h"

static const char help[] =
    "Usage: datause contracts [OPTIONS] [FILE...] [-- COMPILER_FLAGS]\n"
    "\n"
    "Infers what each function requires, assigns and ensures, and the invariants of its loops.\n"
    "\n"
    "Options:\n"
    "  --call-depth K   tell calls apart by the last K that led to them (the default is 5)\n"
    "  -p BUILD_DIR     take files and flags from the compile_commands.json there\n"
    "  --format FORMAT  text (the default), json or acsl\n"
    "  -o FILE          write to FILE instead of standard output\n" CAPTURE_OPTIONS_HELP "\n"
    "With acsl, it prints the first FILE with the clauses in it.\n"
    "\n"
    "Examples:\n"
    "  datause contracts main.c\n"
    "  datause contracts --format acsl -o annotated.c main.c && frama-c -wp annotated.c\n";

static void print_text(struct display display, const struct du_contract *contract) {
  set_colour(display, COLOUR_BOLD);
  print_escaped(display.out, contract->path);
  fprintf(display.out, ":%u: ", contract->line);
  print_escaped(display.out, contract->function);
  set_colour(display, COLOUR_RESET);
  fputc('\n', display.out);
  for (uint32_t i = 0; i < contract->clause_count; i++) {
    const struct du_clause *clause = &contract->clauses[i];
    bool of_loop = du_is_loop_clause(clause->kind);
    if (of_loop &&
        (i == 0 || clause[-1].line != clause->line || clause[-1].column != clause->column))
      fprintf(display.out, "  line %u:\n", clause->line);
    fputs(of_loop ? "    " : "  ", display.out);
    print_escaped(display.out, clause->text);
    fputc('\n', display.out);
  }
}

static json_t *contracts_to_json(const struct du_contract *contracts, uint32_t count) {
  json_t *functions = json_array();
  for (uint32_t i = 0; i < count; i++) {
    json_t *clauses = json_array();
    for (uint32_t k = 0; k < contracts[i].clause_count; k++) {
      const struct du_clause *clause = &contracts[i].clauses[k];
      append_json(clauses,
                  json_pack("{ss so sI sI}", "kind", du_clause_kind_name(clause->kind), "text",
                            text_to_json(clause->text), "line", (json_int_t)clause->line, "column",
                            (json_int_t)clause->column));
    }
    append_json(functions,
                json_pack("{so so sI so}", "function", text_to_json(contracts[i].function), "file",
                          text_to_json(contracts[i].path), "line", (json_int_t)contracts[i].line,
                          "clauses", clauses));
  }
  return json_pack("{si so}", "version", 1, "contracts", functions);
}

static bool print_contracts(FILE *out, const struct du_contracts *contracts,
                            const struct options *options) {
  uint32_t count = 0;
  const struct du_contract *all = du_contract_list(contracts, &count);
  if (options->format == FORMAT_ACSL)
    return print_annotated(out, options->operands.items[0], all, count);
  if (options->format == FORMAT_JSON) {
    print_json(out, contracts_to_json(all, count));
    return true;
  }
  const char *gap = "";
  for (uint32_t i = 0; i < count; i++) {
    if (!all[i].clause_count)
      continue;
    fputs(gap, out);
    print_text((struct display){out, out == stdout && wants_colour(out)}, &all[i]);
    gap = "\n";
  }
  return true;
}

static bool publish(const struct du_analysis *analysis, const struct options *options) {
  struct du_contracts *contracts = du_infer_contracts(analysis, options->call_depth);
  if (!contracts)
    out_of_memory();
  struct output output;
  open_output(&output, options->output);
  bool printed = print_contracts(output.stream, contracts, options);
  du_contracts_free(contracts);
  if (!printed)
    abandon_output(&output);
  return printed && close_output(&output);
}

static enum status contracts(const struct options *options) {
  if (options->format == FORMAT_ACSL &&
      (!options->operands.count || file_kind_of(options->operands.items[0]) == FILE_SIL)) {
    print_error("--format acsl needs the source file to print");
    return STATUS_ERROR;
  }
  if (!check_output_path(options->output, &options->operands))
    return STATUS_ERROR;
  struct loaded loaded = load_project(options);
  struct analysed analysed = loaded.files ? analyse_loaded(&loaded) : (struct analysed){0};
  bool is_done = analysed.analysis && publish(analysed.analysis, options) && !loaded.failed_files;
  analysed_free(&analysed);
  loaded_free(&loaded);
  return is_done ? STATUS_CLEAN : STATUS_ERROR;
}

const struct command contracts_command = {
    .name = "contracts",
    .summary = "infer what each function needs, changes and guarantees",
    .help = help,
    .options = CAPTURE_OPTIONS | OPTION_FORMAT | OPTION_OUTPUT | OPTION_DATABASE | OPTION_FLAGS |
               OPTION_CALL_DEPTH,
    .formats = 1 << FORMAT_TEXT | 1 << FORMAT_JSON | 1 << FORMAT_ACSL,
    .run = contracts,
};
