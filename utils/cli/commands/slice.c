#include "base/path.h"
#include "base/text.h"
#include "commands/question.h"
#include "formats/excerpt.h"
#include "formats/report_values.h"

static const char help[] =
    "Usage: datause slice [OPTIONS] FILE:LINE [NAME] [FILE...] [-- COMPILER_FLAGS]\n"
    "\n"
    "Shows the lines that a line, or the value of NAME on it, depends on.\n"
    "\n"
    "Options:\n"
    "  --forward        show the lines that depend on it instead\n" QUESTION_OPTIONS_HELP "\n"
    "Examples:\n"
    "  datause slice main.c:31\n"
    "  datause slice --forward main.c:12 seed\n"
    "  datause slice -p build --format json src/report.c:88 total\n";

/* Of a longer file, only the slice, what is near it, and the heads of its functions are shown. */
enum { MAX_WHOLE_FILE = 400, CONTEXT_LINES = 2 };

struct page {
  struct display display;
  const char *path;
  const struct du_line *line, *end;        /* those of the slice that are still to come */
  const struct du_range *head, *last_head; /* of functions, likewise */
};

static void print_line(const struct page *page, uint32_t number, struct span text, bool is_in) {
  if (!is_in)
    set_colour(page->display, COLOUR_DIM);
  fprintf(page->display.out, "%c %5u |%s", is_in ? '>' : ' ', number,
          text.start < text.end ? " " : "");
  print_source(page->display.out, text);
  if (!is_in)
    set_colour(page->display, COLOUR_RESET);
  fputc('\n', page->display.out);
}

static void print_page(struct page *page) {
  struct quoted_file file = {0};
  struct span text;
  bool is_whole = !find_whole_line(&file, page->path, MAX_WHOLE_FILE + 1, &text);
  uint32_t last_in = 0;
  uint32_t last_shown = 0;
  for (uint32_t number = 1; find_whole_line(&file, page->path, number, &text); number++) {
    bool is_in = page->line < page->end && page->line->line == number;
    bool is_head = false;
    for (; page->head < page->last_head && page->head->line <= number; page->head++)
      is_head = true;
    bool is_near = (page->line < page->end && page->line->line <= number + CONTEXT_LINES) ||
                   (last_in && number <= last_in + CONTEXT_LINES);
    page->line += is_in;
    last_in = is_in ? number : last_in;
    if (!is_whole && !is_head && !is_near)
      continue;
    if (last_shown + 1 < number)
      fputs("    ... |\n", page->display.out);
    print_line(page, number, text, is_in);
    last_shown = number;
  }
  /* After #line, or once the file has changed. */
  for (; page->line < page->end; page->line++)
    print_line(page, page->line->line, (struct span){0}, true);
  quoted_file_free(&file);
}

static void print_text(const struct question *question, const struct du_slice *slice) {
  const char *const *paths = question->report->paths;
  for (uint32_t first = 0, end = 0; first < slice->line_count; first = end) {
    const char *path = slice->lines[first].path;
    while (end < slice->line_count && equal(slice->lines[end].path, path))
      end++;
    uint32_t head = 0;
    while (head < slice->function_count && !equal(paths[slice->functions[head].file], path))
      head++;
    uint32_t last_head = head;
    while (last_head < slice->function_count &&
           equal(paths[slice->functions[last_head].file], path))
      last_head++;
    fputs(first ? "\n" : "", question->display.out);
    set_colour(question->display, COLOUR_BOLD);
    print_escaped(question->display.out, path);
    fprintf(question->display.out, ": %u line%s", end - first, plural_ending(end - first));
    set_colour(question->display, COLOUR_RESET);
    fputc('\n', question->display.out);
    print_page(&(struct page){question->display, path, slice->lines + first, slice->lines + end,
                              slice->functions + head, slice->functions + last_head});
  }
}

static json_t *slice_to_json(const struct du_slice *slice) {
  json_t *lines = json_array();
  for (uint32_t i = 0; i < slice->line_count; i++)
    append_json(lines, json_pack("{so sI}", "file", text_to_json(slice->lines[i].path), "line",
                                 (json_int_t)slice->lines[i].line));
  return json_pack("{so}", "lines", lines);
}

static enum status answer(const struct question *question) {
  const struct du_slice *slice =
      du_slice(question->tracer, question->criterion, question->options->given & OPTION_FORWARD);
  if (slice && question->options->format == FORMAT_JSON)
    print_json(question->display.out, slice_to_json(slice));
  else if (slice)
    print_text(question, slice);
  return STATUS_CLEAN;
}

static enum status slice(const struct options *options) {
  const struct strings *operands = &options->operands;
  if (!operands->count) {
    print_error("slice needs FILE:LINE (see 'datause slice --help')");
    return STATUS_ERROR;
  }
  bool has_name = operands->count > 1 && !(file_kind_of(operands->items[1]) != FILE_OTHER &&
                                           path_exists(operands->items[1]));
  return ask_about_line(options, has_name, answer);
}

const struct command slice_command = {
    .name = "slice",
    .summary = "show the lines that a line depends on, or that depend on it",
    .help = help,
    .options = QUESTION_OPTIONS | OPTION_FORWARD,
    .formats = QUESTION_FORMATS,
    .run = slice,
};
