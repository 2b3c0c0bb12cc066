#include "trace/terminals.h"

#include "trace/names.h"

#include <stdlib.h>
#include <string.h>

void add_terminal(struct terminals *terminals, struct sighting sighting) {
  if (!sighting.name || sighting.point == DU_NONE)
    return;
  const struct graph *graph = terminals->graph;
  du_id function = function_of(graph, sighting.node);
  struct du_range range = range_of_node(graph, sighting.node);
  if (!range.line)
    range = body_at(graph, function)->function->range;
  const struct du_terminal shown = {sighting.name, function_name(graph, function),
                                    program_of(graph)->files.items[range.file], range.line,
                                    sighting.is_call};
  const char *key =
      arena_format(terminals->arena, "%u:%u:%s:%s", range.file,
                   sighting.is_call ? range.line : body_at(graph, function)->function->range.line,
                   shown.function, shown.name);
  du_id *id = text_map_slot(terminals->arena, &terminals->ids, key, strlen(key));
  if (*id == DU_NONE) {
    *id = terminals->all.count;
    PUSH(terminals->arena, terminals->all,
         (struct terminal){shown, .rank = *id, .root = sighting.root, .is_parameter = true,
                           .is_optional = true});
  }
  struct terminal *terminal = &terminals->all.items[*id];
  PUSH(terminals->arena, terminal->nodes, sighting.point);
  terminal->is_parameter &= sighting.is_parameter;
  terminal->is_optional &= sighting.is_optional;
}

/* That a pointer says where its own target is, or that a call has its own effects, is no news. */
static bool is_trivial(const struct terminal *input, const struct terminal *output) {
  if (input->is_parameter)
    return input->root == output->root && input->shown.function == output->shown.function;
  return input->shown.is_call && output->shown.is_call && input->shown.line == output->shown.line &&
         input->shown.function == output->shown.function &&
         strcmp(input->shown.name, output->shown.name) == 0;
}

/* A bit for each input of one batch. */
struct marks {
  uint64_t any, by_data;
};

struct cells_found {
  struct marks *marks; /* by output, and by batch of inputs */
  uint32_t batches;
};

static void close_batch(struct closure *closure, const struct terminals *inputs, uint32_t first) {
  clear_sets(closure);
  for (uint32_t set = 0; set < CLOSURE_WIDTH && first + set < inputs->all.count; set++)
    for (uint32_t i = 0; i < inputs->all.items[first + set].nodes.count; i++)
      close_from(closure, inputs->all.items[first + set].nodes.items[i], set);
  run_closure(closure);
}

static struct cells_found find_cells(struct closure *closure, const struct terminals *inputs,
                                     const struct terminals *outputs) {
  uint32_t batches = (inputs->all.count + CLOSURE_WIDTH - 1) / CLOSURE_WIDTH;
  const struct cells_found found = {
      NEW(inputs->arena, struct marks, (size_t)batches * outputs->all.count), batches};
  id_vector starts = {0};
  for (uint32_t input = 0; input < inputs->all.count; input++)
    for (uint32_t i = 0; i < inputs->all.items[input].nodes.count; i++)
      PUSH(inputs->arena, starts, inputs->all.items[input].nodes.items[i]);
  for (int by_data = 0; by_data < 2 && outputs->all.count; by_data++) {
    find_components(closure, &starts, by_data);
    for (uint32_t batch = 0; batch < batches; batch++) {
      close_batch(closure, inputs, batch * CLOSURE_WIDTH);
      for (uint32_t output = 0; output < outputs->all.count; output++) {
        struct marks *cell = &found.marks[(size_t)output * batches + batch];
        for (uint32_t i = 0; i < outputs->all.items[output].nodes.count; i++)
          *(by_data ? &cell->by_data : &cell->any) |=
              sets_at(closure, outputs->all.items[output].nodes.items[i]);
      }
    }
  }
  return found;
}

static enum du_via via_of(struct marks marks, uint32_t set) {
  if (marks.by_data >> set & 1)
    return DU_VIA_DATA;
  return marks.any >> set & 1 ? DU_VIA_CONTROL : DU_VIA_NOTHING;
}

/* Gives the new number of each terminal that stays. */
static const du_id *drop_idle(struct terminals *terminals, const struct du_terminal **shown,
                              uint32_t *count) {
  du_id *numbers = arena_ids(terminals->arena, terminals->all.count);
  struct du_terminal *kept = NEW(terminals->arena, struct du_terminal, terminals->all.count);
  for (uint32_t i = 0; i < terminals->all.count; i++) {
    if (terminals->all.items[i].is_optional && !terminals->all.items[i].has_flow)
      continue;
    numbers[i] = (*count)++;
    kept[numbers[i]] = terminals->all.items[i].shown;
    terminals->all.items[numbers[i]] = terminals->all.items[i];
  }
  terminals->all.count = *count;
  *shown = kept;
  return numbers;
}

static int compare_terminals(const void *left, const void *right) {
  const struct terminal *a = left;
  const struct terminal *b = right;
  int order = strcmp(a->shown.path, b->shown.path);
  if (!order)
    order = (a->shown.line > b->shown.line) - (a->shown.line < b->shown.line);
  return order ? order : (a->rank > b->rank) - (a->rank < b->rank);
}

static void sort_terminals(struct terminals *terminals) {
  if (terminals->all.count)
    qsort(terminals->all.items, terminals->all.count, sizeof(struct terminal), compare_terminals);
}

struct du_flow_table table_of(struct closure *closure, struct terminals *inputs,
                              struct terminals *outputs) {
  sort_terminals(inputs);
  sort_terminals(outputs);
  const struct cells_found found = find_cells(closure, inputs, outputs);
  size_t most = 0;
  for (size_t i = 0; i < (size_t)found.batches * outputs->all.count; i++)
    most += (size_t)__builtin_popcountll(found.marks[i].any);
  if (most > UINT32_MAX)
    longjmp(*inputs->arena->on_failure, 1);
  struct du_flow *flows = NEW(inputs->arena, struct du_flow, most);
  struct du_flow_table table = {"", "", .flows = flows};
  for (uint32_t output = 0; output < outputs->all.count; output++) {
    for (uint32_t input = 0; input < inputs->all.count; input++) {
      enum du_via via = via_of(found.marks[(size_t)output * found.batches + input / CLOSURE_WIDTH],
                               input % CLOSURE_WIDTH);
      if (via == DU_VIA_NOTHING)
        continue;
      struct terminal *source = &inputs->all.items[input];
      if (is_trivial(source, &outputs->all.items[output])) {
        source->is_optional = true;
        continue;
      }
      flows[table.flow_count++] = (struct du_flow){input, output, .via = via};
      source->has_flow = outputs->all.items[output].has_flow = true;
    }
  }
  const du_id *input_numbers = drop_idle(inputs, &table.inputs, &table.input_count);
  const du_id *output_numbers = drop_idle(outputs, &table.outputs, &table.output_count);
  for (uint32_t i = 0; i < table.flow_count; i++) {
    flows[i].input = input_numbers[flows[i].input];
    flows[i].output = output_numbers[flows[i].output];
  }
  return table;
}
