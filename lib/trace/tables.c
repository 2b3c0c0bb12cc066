/* The flow table of each function. The copies of a template or an inline function share one. */
#include "trace/names.h"
#include "trace/survey.h"
#include "trace/tracer.h"

#include <stdlib.h>
#include <string.h>

struct heading {
  const char *path, *name;
  uint32_t line;
  du_id function;
};

static int compare_definitions(const struct heading *a, const struct heading *b) {
  int order = strcmp(a->path, b->path);
  if (!order)
    order = (a->line > b->line) - (a->line < b->line);
  return order ? order : strcmp(a->name, b->name);
}

static int compare_headings(const void *left, const void *right) {
  const struct heading *a = left;
  const struct heading *b = right;
  int order = compare_definitions(a, b);
  return order ? order : (a->function > b->function) - (a->function < b->function);
}

const struct du_flow_tables *du_function_flows(struct du_tracer *tracer) {
  const id_vector *order = &tracer->graph->points_to->order;
  return du_flows_of(tracer, order->items, order->count);
}

const struct du_flow_tables *du_flows_of(struct du_tracer *tracer, const du_id *functions,
                                         uint32_t function_count) {
  GUARD(tracer, NULL);
  const struct du_program *program = program_of(tracer->graph);
  struct heading *headings = NEW(&tracer->arena, struct heading, function_count + 1);
  uint32_t count = 0;
  for (uint32_t i = 0; i < function_count; i++) {
    du_id function = functions[i];
    const struct du_range range = program->functions.items[function].range;
    if (range.line && !is_library_code(program, function))
      headings[count++] =
          (struct heading){program->files.items[range.file], function_name(tracer->graph, function),
                           range.line, function};
  }
  qsort(headings, count, sizeof *headings, compare_headings);

  struct arcs *arcs = arcs_for(tracer, REACH_SAME_NAME);
  struct closure *closure = closure_new(arcs, true);
  struct du_flow_table *tables = NEW(&tracer->arena, struct du_flow_table, count);
  struct du_flow_tables *all = NEW(&tracer->arena, struct du_flow_tables, 1);
  all->tables = tables;
  for (uint32_t next = 0; next < count;) {
    const struct heading *heading = &headings[next];
    struct survey survey = survey_new(arcs->flow);
    for (; next < count && compare_definitions(heading, &headings[next]) == 0; next++)
      survey_function(&survey, headings[next].function);
    struct du_flow_table *table = &tables[all->count++];
    *table = table_of(closure, &survey.inputs, &survey.outputs);
    table->function = heading->name;
    table->path = heading->path;
    table->line = heading->line;
  }
  return all;
}
