#include "commands/question.h"
#include "formats/report_values.h"
#include "trace/steps.h"

static const char help[] =
    "Usage: datause explain [OPTIONS] FILE:LINE NAME [FILE...] [-- COMPILER_FLAGS]\n"
    "\n"
    "Shows the shortest way from a value to an output, or each place where the value dies.\n"
    "The value is the one that the line gives NAME, or else the one that it reads.\n"
    "\n"
    "Options:\n" QUESTION_OPTIONS_HELP "\n"
    "Examples:\n"
    "  datause explain main.c:12 seed\n"
    "  datause explain options.c:40 'opts->limit' main.c run.c\n"
    "  datause explain -p build src/options.c:40 limit\n";

static struct du_note note_of(const struct du_finding *finding) {
  return (struct du_note){finding->path, finding->range, finding->message};
}

static void print_text(struct display display, const struct du_explanation *explanation) {
  print_note(display, &explanation->verdict, explanation->has_effect ? "used" : "unused");
  print_steps(display, explanation->chain);
  for (uint32_t i = 0; i < explanation->finding_count; i++) {
    const struct du_note note = note_of(explanation->findings[i]);
    print_note(display, &note, "but");
  }
}

static json_t *explanation_to_json(const struct du_explanation *explanation) {
  json_t *value = note_to_json(&explanation->verdict);
  set_json(value, "used", json_boolean(explanation->has_effect));
  set_json(value, "via",
           explanation->via ? json_string(du_via_name(explanation->via)) : json_null());
  set_json(value, "assumed", json_boolean(explanation->assumed));
  set_json(value, "steps", steps_to_json(explanation->chain));
  json_t *parts = json_array();
  for (uint32_t i = 0; i < explanation->finding_count; i++) {
    const struct du_note note = note_of(explanation->findings[i]);
    append_json(parts, note_to_json(&note));
  }
  set_json(value, "unused_parts", parts);
  return value;
}

static enum status answer(const struct question *question) {
  const struct du_explanation *explanation = du_explain(question->tracer, question->criterion);
  if (explanation && question->options->format == FORMAT_JSON)
    print_json(question->display.out, explanation_to_json(explanation));
  else if (explanation)
    print_text(question->display, explanation);
  return STATUS_CLEAN;
}

static enum status explain(const struct options *options) {
  if (options->operands.count >= 2)
    return ask_about_line(options, true, answer);
  print_error("explain needs FILE:LINE and a name (see 'datause explain --help')");
  return STATUS_ERROR;
}

const struct command explain_command = {
    .name = "explain",
    .summary = "show how a value reaches an output, or where it dies",
    .help = help,
    .options = QUESTION_OPTIONS,
    .formats = QUESTION_FORMATS,
    .run = explain,
};
