/* The report as one page: page.html, with the style, the scripts and the data in its holes. */
#include "base/text.h"
#include "html/graphviz.h"
#include "html/json.h"
#include "html/members.h"

#include <string.h>

extern const char page_markup_text[];
extern const char page_style_text[], page_style_sha256[];
extern const char page_script_text[], page_script_sha256[];

static void write_summary(FILE *out, const struct report *report) {
  const struct du_report *found = &report->found;
  write_text(out, "\"version\":", DATAUSE_VERSION);
  fprintf(out, ",\"all\":%s,\"fileCount\":%u,\"functionCount\":%u,\"skipped\":[",
          report->all ? "true" : "false", found->unit_count, found->function_count);
  for (uint32_t i = 0; i < found->skipped_count; i++) {
    fputs(comma_before(i), out);
    write_text(out, "\n{\"path\":", found->skipped[i].path);
    write_text(out, ",\"function\":", found->skipped[i].function);
    write_text(out, ",\"reason\":", found->skipped[i].reason);
    fputc('}', out);
  }
  fputc(']', out);
}

static void write_states(FILE *out, const struct du_analysis *analysis,
                         const struct chosen *chosen) {
  struct buffer text = {0};
  FILE *stream = open_buffer(&text);
  if (!du_list_states(analysis, chosen->functions, chosen->count, stream))
    out_of_memory();
  close_buffer(stream);
  write_text(out, ",\n\"states\":", text.bytes);
  buffer_free(&text);
}

static void write_source(FILE *out, const char *path) {
  struct buffer text;
  const char *fault = read_file(path, &text);
  if (fault) {
    write_text(out, ",\"fault\":", fault);
    return;
  }
  fputs(",\"text\":", out);
  write_bytes(out, text.bytes, text.size);
  buffer_free(&text);
}

/* Only the first `quoted` of them come with their text. */
static void write_files(FILE *out, const struct strings *paths, size_t quoted) {
  fputs(",\n\"files\":[", out);
  for (size_t i = 0; i < paths->count; i++) {
    fputs(comma_before(i), out);
    write_text(out, "\n{\"path\":", paths->items[i]);
    if (i < quoted)
      write_source(out, paths->items[i]);
    fputc('}', out);
  }
  fputc(']', out);
}

/* In memory, since signals are held while Graphviz runs, and a pipe may block. */
static struct buffer data_of(const struct report *report) {
  struct selection selection = select_functions(report);
  struct graphviz graphviz;
  start_graphviz(&graphviz, report->analysis, &selection.graphs);

  struct buffer data = {0};
  struct numbering files = {0};
  FILE *out = open_buffer(&data);
  fputc('{', out);
  write_summary(out, report);
  write_findings(out, &files, report, &selection);
  size_t quoted = files.texts.count;
  write_states(out, report->analysis, &selection.states);
  write_flows(out, &files, report, &selection.states);
  write_files(out, &files.texts, quoted);
  finish_graphviz(&graphviz, out);
  fputc('}', out);
  close_buffer(out);
  numbering_free(&files);
  selection_free(&selection);
  return data;
}

void print_html_report(FILE *out, const struct report *report) {
  struct buffer data = data_of(report);
  const struct {
    const char *name, *text;
  } holes[] = {{"{{style}}", page_style_text},
               {"{{style-digest}}", page_style_sha256},
               {"{{script}}", page_script_text},
               {"{{script-digest}}", page_script_sha256},
               {"{{data}}", data.bytes}};
  for (const char *at = page_markup_text; *at;) {
    size_t hole = 0;
    while (hole < LENGTH(holes) && !starts_with(at, holes[hole].name))
      hole++;
    if (hole == LENGTH(holes)) {
      fputc(*at++, out);
    } else {
      fputs(holes[hole].text, out);
      at += strlen(holes[hole].name);
    }
  }
  buffer_free(&data);
}
