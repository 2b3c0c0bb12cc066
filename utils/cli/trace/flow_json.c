#include "trace/flow_json.h"

#include "base/memory.h"
#include "base/table.h"
#include "formats/report_values.h"

#include <stdlib.h>

static char *quote(const char *text) {
  json_t *value = text_to_json(text);
  char *quoted = value ? json_dumps(value, JSON_ENCODE_ANY | JSON_ENSURE_ASCII) : NULL;
  if (!quoted)
    out_of_memory();
  json_decref(value);
  return quoted;
}

/* The terminals that share a name, such as the calls of one function, share their rows. */
struct groups {
  uint32_t *leader; /* by terminal: the first of its group */
  uint32_t *next;   /* by terminal: the next of its group, or 0 */
};

static struct groups group_terminals(const struct du_terminal *terminals, uint32_t count,
                                     bool by_function) {
  struct groups groups = {allocate(count, sizeof(uint32_t)), allocate(count, sizeof(uint32_t))};
  struct table last = {0};
  for (uint32_t i = 0; i < count; i++) {
    char *key = format("%s %s", by_function ? terminals[i].function : "", terminals[i].name);
    void **slot = table_slot(&last, key);
    uint32_t *link = *slot;
    groups.leader[i] = link ? groups.leader[link - groups.next] : i;
    if (link)
      *link = i;
    *slot = &groups.next[i];
    free(key);
  }
  table_free(&last, NULL);
  return groups;
}

static void groups_free(struct groups *groups) {
  free(groups->leader);
  free(groups->next);
}

struct rows {
  FILE *out;
  bool has_row;
  const struct du_flow_table *table;
  struct groups inputs, outputs;
  uint32_t *first_flow; /* by output, and one more */
  enum du_via *vias;    /* by input */
  char **input_names;   /* as JSON, once they are needed */
};

static void print_rows_of(struct rows *rows, uint32_t leader) {
  const struct du_flow_table *table = rows->table;
  uint32_t output = leader;
  do {
    for (uint32_t i = rows->first_flow[output]; i < rows->first_flow[output + 1]; i++) {
      enum du_via *via = &rows->vias[rows->inputs.leader[table->flows[i].input]];
      *via = table->flows[i].via > *via ? table->flows[i].via : *via;
    }
    output = rows->outputs.next[output];
  } while (output);
  char *function = quote(table->outputs[leader].function);
  char *name = quote(table->outputs[leader].name);
  char *start = format(",\n    {\"function\": %s, \"input\": ", function);
  char *middle = format(", \"output\": %s, \"via\": \"", name);
  for (uint32_t input = 0; input < table->input_count; input++) {
    if (!rows->vias[input])
      continue;
    if (!rows->input_names[input])
      rows->input_names[input] = quote(table->inputs[input].name);
    fputs_unlocked(rows->has_row ? start : start + 1, rows->out);
    fputs_unlocked(rows->input_names[input], rows->out);
    fputs_unlocked(middle, rows->out);
    fputs_unlocked(rows->vias[input] == DU_VIA_DATA ? "data\"}" : "control\"}", rows->out);
    rows->has_row = true;
    rows->vias[input] = DU_VIA_NOTHING;
  }
  free(middle);
  free(start);
  free(name);
  free(function);
}

static bool print_table(FILE *out, const struct du_flow_table *table, bool has_row) {
  struct rows rows = {out,
                      has_row,
                      table,
                      group_terminals(table->inputs, table->input_count, false),
                      group_terminals(table->outputs, table->output_count, true),
                      allocate((size_t)table->output_count + 1, sizeof *rows.first_flow),
                      allocate(table->input_count, sizeof *rows.vias),
                      (char **)allocate(table->input_count, sizeof *rows.input_names)};
  for (uint32_t output = 0, next = 0; output < table->output_count; output++) {
    while (next < table->flow_count && table->flows[next].output == output)
      next++;
    rows.first_flow[output + 1] = next;
  }
  for (uint32_t output = 0; output < table->output_count; output++)
    if (rows.outputs.leader[output] == output)
      print_rows_of(&rows, output);
  for (uint32_t i = 0; i < table->input_count; i++)
    free(rows.input_names[i]);
  free((void *)rows.input_names);
  free(rows.vias);
  free(rows.first_flow);
  groups_free(&rows.outputs);
  groups_free(&rows.inputs);
  return rows.has_row;
}

void print_flow_json(FILE *out, const struct du_flow_table *tables, uint32_t count) {
  fputs("{\n  \"flows\": [", out);
  bool has_row = false;
  for (uint32_t i = 0; i < count; i++)
    has_row = print_table(out, &tables[i], has_row);
  fputs(has_row ? "\n  ]\n}\n" : "]\n}\n", out);
}
