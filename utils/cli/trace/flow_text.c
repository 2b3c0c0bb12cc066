#include "trace/flow_text.h"

#include "base/memory.h"
#include "base/path.h"
#include "base/text.h"
#include "trace/steps.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_WIDTH = 120, GAP = 2, MAX_NAMES_IN_LIST = 40 };

struct label {
  char *text;
  int width;
};

/* In a function's own table, only calls need a line to tell them apart. */
static struct label label_of(const struct du_flow_table *table,
                             const struct du_terminal *terminal) {
  struct label label = {0};
  if (!*table->function && equal(terminal->name, "return"))
    label.text = format("%s:return", terminal->function);
  else if (!*table->function && !equal(terminal->path, table->inputs[0].path))
    label.text = format("%s (%s:%u)", terminal->name, base_name(terminal->path), terminal->line);
  else if (terminal->is_call || !*table->function)
    label.text = format("%s:%u", terminal->name, terminal->line);
  else
    label.text = duplicate(terminal->name);
  const char *end = label.text + strlen(label.text);
  for (const char *at = label.text; at < end;) {
    const struct glyph glyph = glyph_at(at, end);
    label.width += glyph.width;
    at += glyph.bytes;
  }
  return label;
}

static struct label *labels_of(const struct du_flow_table *table,
                               const struct du_terminal *terminals, uint32_t count) {
  struct label *labels = allocate(count, sizeof *labels);
  for (uint32_t i = 0; i < count; i++)
    labels[i] = label_of(table, &terminals[i]);
  return labels;
}

static void labels_free(struct label *labels, uint32_t count) {
  for (uint32_t i = 0; i < count; i++)
    free(labels[i].text);
  free(labels);
}

struct grid {
  FILE *out;
  const struct du_flow_table *table;
  struct label *inputs, *outputs;
  enum du_via *row; /* by input */
  int margin;
};

static int column_width(struct label input) {
  const int least = (int)strlen("control");
  return input.width > least ? input.width : least;
}

/* Pads the cell before it, so that no line ends in spaces. */
static void print_cell(const struct grid *grid, uint32_t input, int width_before,
                       const char *text) {
  int room = input ? column_width(grid->inputs[input - 1]) : grid->margin;
  fprintf(grid->out, "%*s", room - width_before + GAP, "");
  print_escaped(grid->out, text);
}

static void print_row(const struct grid *grid, struct label output) {
  int width = output.width;
  for (uint32_t i = 0; i < grid->table->input_count; i++) {
    const char *text = grid->row[i] ? du_via_name(grid->row[i]) : "-";
    print_cell(grid, i, width, text);
    width = (int)strlen(text);
  }
  fputc('\n', grid->out);
}

static void print_lists(const struct grid *grid) {
  static const enum du_via order[] = {DU_VIA_DATA, DU_VIA_CONTROL, DU_VIA_NOTHING};
  fputc('\n', grid->out);
  for (size_t k = 0; k < LENGTH(order); k++) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < grid->table->input_count; i++) {
      if (grid->row[i] != order[k] || count++ >= MAX_NAMES_IN_LIST)
        continue;
      if (count == 1)
        fprintf(grid->out, "    %-9s", order[k] ? du_via_name(order[k]) : "not");
      fputs(count == 1 ? "" : ", ", grid->out);
      print_escaped(grid->out, grid->inputs[i].text);
    }
    if (count > MAX_NAMES_IN_LIST)
      fprintf(grid->out, " and %u more", count - MAX_NAMES_IN_LIST);
    fputs(count ? "\n" : "", grid->out);
  }
}

static void print_grid(struct grid *grid) {
  const struct du_flow_table *table = grid->table;
  for (uint32_t i = 0; i < table->output_count; i++)
    grid->margin = grid->outputs[i].width > grid->margin ? grid->outputs[i].width : grid->margin;
  long width = GAP + grid->margin;
  for (uint32_t i = 0; i < table->input_count; i++)
    width += GAP + column_width(grid->inputs[i]);
  for (uint32_t i = 0; width <= MAX_WIDTH && i < table->input_count; i++)
    print_cell(grid, i, i ? grid->inputs[i - 1].width : -GAP, grid->inputs[i].text);
  fputs(width <= MAX_WIDTH ? "\n" : "", grid->out);
  for (uint32_t output = 0, next = 0; output < table->output_count; output++) {
    memset(grid->row, 0, table->input_count * sizeof *grid->row);
    for (; next < table->flow_count && table->flows[next].output == output; next++)
      grid->row[table->flows[next].input] = table->flows[next].via;
    fprintf(grid->out, "%*s", GAP, "");
    print_escaped(grid->out, grid->outputs[output].text);
    if (width <= MAX_WIDTH)
      print_row(grid, grid->outputs[output]);
    else
      print_lists(grid);
  }
}

void print_flow_table(struct display display, const struct du_flow_table *table) {
  set_colour(display, COLOUR_BOLD);
  if (*table->function) {
    print_escaped(display.out, table->path);
    fprintf(display.out, ":%u: ", table->line);
  }
  print_escaped(display.out, *table->function ? table->function : "the program");
  if (!*table->function && table->input_count) {
    fputs(", with lines of ", display.out);
    print_escaped(display.out, table->inputs[0].path);
  }
  set_colour(display, COLOUR_RESET);
  if (!table->input_count || !table->output_count) {
    fputs(table->input_count ? ": no output\n" : ": no input reaches an output\n", display.out);
    return;
  }
  fputc('\n', display.out);
  struct grid grid = {display.out, table, labels_of(table, table->inputs, table->input_count),
                      labels_of(table, table->outputs, table->output_count),
                      .row = allocate(table->input_count, sizeof *grid.row)};
  print_grid(&grid);
  free(grid.row);
  labels_free(grid.outputs, table->output_count);
  labels_free(grid.inputs, table->input_count);
}

static void print_terminal(FILE *out, const struct du_terminal *terminal) {
  char *text = format("'%s' in %s (%s:%u)", terminal->name, terminal->function, terminal->path,
                      terminal->line);
  print_escaped(out, text);
  free(text);
}

void print_flow_chains(struct display display, const struct du_flow_table *table) {
  for (uint32_t i = 0; i < table->flow_count; i++) {
    const struct du_flow *flow = &table->flows[i];
    fputs(i && table->flows[i - 1].chain.step_count ? "\n" : "", display.out);
    set_colour(display, COLOUR_BOLD);
    print_terminal(display.out, &table->inputs[flow->input]);
    fputs(" may reach ", display.out);
    print_terminal(display.out, &table->outputs[flow->output]);
    fprintf(display.out, " by %s", du_via_name(flow->via));
    set_colour(display, COLOUR_RESET);
    fputc('\n', display.out);
    print_steps(display, flow->chain);
  }
  if (!table->flow_count)
    fputs("no flow\n", display.out);
}
