#include "commands/question.h"

#include "base/output.h"
#include "base/path.h"
#include "capture/analysed.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* The program may spell the file in another way than the user. */
static bool find_file(const struct du_report *report, struct du_criterion *criterion) {
  for (uint32_t i = 0; i < report->path_count; i++) {
    if (is_same_path(report->paths[i], criterion->path)) {
      criterion->path = report->paths[i];
      return true;
    }
  }
  print_error("%s: %s", criterion->path,
              path_exists(criterion->path) ? "the program has no code from this file"
                                           : "there is no such file");
  return false;
}

static enum status publish(struct question *question, answer_function *answer) {
  struct output output;
  open_output(&output, question->options->output);
  question->display =
      (struct display){output.stream, output.stream == stdout && wants_colour(stdout)};
  enum status status = answer(question);
  if (du_tracer_error(question->tracer)) {
    print_error("%s", du_tracer_error(question->tracer));
    abandon_output(&output);
    return STATUS_ERROR;
  }
  return close_output(&output) ? status : STATUS_ERROR;
}

static enum status ask_of(const struct options *options, struct du_criterion criterion,
                          answer_function *answer) {
  if (!check_output_path(options->output, &options->operands))
    return STATUS_ERROR;
  struct loaded loaded = load_project(options);
  struct analysed analysed = loaded.files ? analyse_loaded(&loaded) : (struct analysed){0};
  enum status status = STATUS_ERROR;
  if (analysed.analysis) {
    struct question question = {options, du_analysis_report(analysed.analysis),
                                du_tracer_new(analysed.analysis), .criterion = criterion};
    if (!question.tracer)
      out_of_memory();
    if (!criterion.path || find_file(question.report, &question.criterion))
      status = publish(&question, answer);
    du_tracer_free(question.tracer);
  }
  if (loaded.failed_files)
    status = STATUS_ERROR;
  analysed_free(&analysed);
  loaded_free(&loaded);
  return status;
}

enum status ask(const struct options *options, answer_function *answer) {
  return ask_of(options, (struct du_criterion){0}, answer);
}

/* Cuts `:NUMBER` from the end of the text, and gives the number, or 0. */
static uint32_t cut_number(char *text) {
  char *colon = strrchr(text, ':');
  char *end = NULL;
  unsigned long number =
      colon && isdigit((unsigned char)colon[1]) ? strtoul(colon + 1, &end, 10) : 0;
  if (!number || number > UINT32_MAX || *end || colon == text)
    return 0;
  *colon = '\0';
  return (uint32_t)number;
}

/* A column may follow, so that a position can be pasted from a warning. */
static uint32_t cut_line(char *position) {
  uint32_t last = cut_number(position);
  uint32_t before = last && !path_exists(position) ? cut_number(position) : 0;
  return before ? before : last;
}

enum status ask_about_line(const struct options *options, bool has_name, answer_function *answer) {
  const struct strings *operands = &options->operands;
  char *path = duplicate(operands->items[0]);
  const struct du_criterion criterion = {path, cut_line(path),
                                         has_name ? operands->items[1] : NULL};
  struct options chosen = *options;
  chosen.operands = (struct strings){0};
  for (size_t i = 1 + has_name; i < operands->count; i++)
    strings_add(&chosen.operands, operands->items[i]);
  if (file_kind_of(path) == FILE_SOURCE && (!options->database || chosen.operands.count))
    strings_add(&chosen.operands, path);
  enum status status = STATUS_ERROR;
  if (!criterion.line)
    print_error("'%s' is no position: write FILE:LINE, as in main.c:12", operands->items[0]);
  else if (check_output_path(options->output,
                             &(struct strings){(const char *[]){path}, .count = 1}))
    status = ask_of(&chosen, criterion, answer);
  strings_free(&chosen.operands);
  free(path);
  return status;
}
