/* The flow tables. There may be a million flows, so each is one small number. */
#include "html/members.h"

#include "html/json.h"

#include <datause/trace.h>

/* A larger program gets tables only for the chosen functions. */
enum { MAX_FUNCTIONS = 500 };

struct writer {
  FILE *out;
  struct numbering *files;
  struct numbering names;
};

/* A number in an array. There are too many for fprintf. */
static void write_item(FILE *out, size_t index, uint64_t number) {
  char text[24];
  char *start = text + sizeof text;
  do
    *--start = (char)('0' + (number % 10));
  while (number /= 10);
  if (index)
    *--start = ',';
  while (start < text + sizeof text)
    putc_unlocked(*start++, out);
}

/* Three numbers for each: its name, its file, and its line if it is a call, or else 0. */
static void write_terminals(struct writer *writer, const char *key,
                            const struct du_terminal *terminals, uint32_t count) {
  fprintf(writer->out, ",\"%s\":[", key);
  for (uint32_t i = 0; i < count; i++) {
    const struct du_terminal *terminal = &terminals[i];
    write_item(writer->out, i, number_of(&writer->names, terminal->name));
    write_item(writer->out, 1, terminal->is_call ? number_of(writer->files, terminal->path) : 0);
    write_item(writer->out, 1, terminal->is_call ? terminal->line : 0);
  }
  fputc(']', writer->out);
}

/* Cells are counted output by output. A flow is twice its distance from the one before it, plus 1
 * if it is by data. */
static void write_cells(FILE *out, const struct du_flow_table *table) {
  fputs(",\"cells\":[", out);
  uint64_t previous = 0;
  for (uint32_t i = 0; i < table->flow_count; i++) {
    const struct du_flow *flow = &table->flows[i];
    uint64_t cell = ((uint64_t)flow->output * table->input_count) + flow->input;
    write_item(out, i, (2 * (cell - previous)) + (flow->via == DU_VIA_DATA));
    previous = cell;
  }
  fputc(']', out);
}

static void write_table(struct writer *writer, const struct du_flow_table *table) {
  write_text(writer->out, "\n{\"name\":", table->function);
  fprintf(writer->out, ",\"file\":%zu,\"line\":%u", number_of(writer->files, table->path),
          table->line);
  write_terminals(writer, "inputs", table->inputs, table->input_count);
  write_terminals(writer, "outputs", table->outputs, table->output_count);
  write_cells(writer->out, table);
  fputc('}', writer->out);
}

void write_flows(FILE *out, struct numbering *files, const struct report *report,
                 const struct chosen *chosen) {
  struct du_tracer *tracer = du_tracer_new(report->analysis);
  if (!tracer)
    out_of_memory();
  bool has_all = report->found.function_count <= MAX_FUNCTIONS;
  const struct du_flow_tables *tables =
      has_all ? du_function_flows(tracer)
              : du_flows_of(tracer, chosen->functions, (uint32_t)chosen->count);
  fprintf(out, ",\n\"hasAllFlows\":%s", has_all ? "true" : "false");
  struct writer writer = {.out = out, .files = files};
  fputs(",\n\"tables\":[", out);
  for (uint32_t i = 0; tables && i < tables->count; i++) {
    fputs(comma_before(i), out);
    write_table(&writer, &tables->tables[i]);
  }
  fputs("],\n\"names\":[", out);
  for (size_t i = 0; i < writer.names.texts.count; i++)
    write_text(out, comma_before(i), writer.names.texts.items[i]);
  write_text(out, "],\n\"flowFault\":", du_tracer_error(tracer));
  numbering_free(&writer.names);
  du_tracer_free(tracer);
}
