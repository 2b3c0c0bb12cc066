#include "commands/question.h"
#include "trace/flow_json.h"
#include "trace/flow_text.h"

static const char help[] =
    "Usage: datause flows [OPTIONS] [FILE...] [-- COMPILER_FLAGS]\n"
    "\n"
    "Shows which inputs reach which outputs, as a table for each function.\n"
    "\n"
    "Options:\n"
    "  --program        one table for the whole program instead\n"
    "  --from NAME      follow only this source through the program; may be repeated\n"
    "  --to NAME        and only to this sink; may be repeated\n"
    "  --expect-none    exit with 1 if such a flow may exist\n" QUESTION_OPTIONS_HELP "\n"
    "NAME is a function, a variable, a field or 'return'. FUNCTION:NAME looks in one function.\n"
    "\n"
    "Examples:\n"
    "  datause flows main.c\n"
    "  datause flows --from getenv --to system --expect-none -p build\n"
    "  datause flows --from gender --to score:return --expect-none score.c\n";

static enum status show_functions(const struct question *question) {
  const struct du_flow_tables *all = du_function_flows(question->tracer);
  if (all && question->options->format == FORMAT_JSON) {
    print_flow_json(question->display.out, all->tables, all->count);
    return STATUS_CLEAN;
  }
  for (uint32_t i = 0; all && i < all->count; i++) {
    fputs(i ? "\n" : "", question->display.out);
    print_flow_table(question->display, &all->tables[i]);
  }
  return STATUS_CLEAN;
}

static enum status show_program(const struct question *question) {
  const struct options *options = question->options;
  const struct du_flow_table *table =
      du_program_flows(question->tracer, (struct du_query){options->from.items, options->to.items,
                                                           options->from.count, options->to.count});
  if (!table)
    return STATUS_ERROR;
  if (options->format == FORMAT_JSON)
    print_flow_json(question->display.out, table, 1);
  else if (options->given & (OPTION_FROM | OPTION_TO))
    print_flow_chains(question->display, table);
  else
    print_flow_table(question->display, table);
  if (table->unseen)
    print_remark("%s:%u: a source reaches '%s', whose code is not seen", table->unseen->path,
                 table->unseen->line, table->unseen->name);
  if (!(options->given & OPTION_EXPECT_NONE))
    return STATUS_CLEAN;
  /* The source, the sink and all between them could be in a function that was not analysed. */
  for (uint32_t i = 0; i < question->report->skipped_count; i++) {
    const struct du_skipped *skipped = &question->report->skipped[i];
    if (*skipped->function)
      print_remark("%s: a flow may exist in '%s', which was skipped: %s", skipped->path,
                   skipped->function, skipped->reason);
  }
  return table->flow_count || question->report->skipped_count ? STATUS_WARNINGS : STATUS_CLEAN;
}

static enum status flows(const struct options *options) {
  if (options->given & OPTION_EXPECT_NONE && !(options->given & (OPTION_FROM | OPTION_TO))) {
    print_error("--expect-none needs --from or --to");
    return STATUS_ERROR;
  }
  bool is_whole = options->given & (OPTION_PROGRAM | OPTION_FROM | OPTION_TO);
  return ask(options, is_whole ? show_program : show_functions);
}

const struct command flows_command = {
    .name = "flows",
    .summary = "show which inputs reach which outputs",
    .help = help,
    .options = QUESTION_OPTIONS | OPTION_PROGRAM | OPTION_FROM | OPTION_TO | OPTION_EXPECT_NONE,
    .formats = QUESTION_FORMATS,
    .run = flows,
};
