#include "contracts/sources.h"

#include "trace/names.h"

#include <string.h>

struct sources sources_of(const struct draft *draft) {
  struct sources sources = {draft, .survey = survey_new(draft->flow)};
  survey_function(&sources.survey, draft->frame->function);
  sources.table = table_of(draft->closure, &sources.survey.inputs, &sources.survey.outputs);
  return sources;
}

static struct place place_of_terminal(const struct sources *sources,
                                      const struct terminal *terminal, uint32_t point) {
  return place_mentioned(sources->draft->graph, terminal->nodes.items[point]);
}

static bool add_input(const struct sources *sources, const struct du_flow *flow,
                      word_vector *direct, word_vector *indirect) {
  const struct draft *draft = sources->draft;
  const struct terminal *input = &sources->survey.inputs.all.items[flow->input];
  for (uint32_t i = 0; !input->shown.is_call && i < input->nodes.count; i++) {
    const struct place place = place_of_terminal(sources, input, i);
    const struct du_variable *root = place_variable(draft->graph, &place);
    const char *words = place_words(draft, &place, "..");
    if (!words || (root && !is_parameter(root)))
      return false;
    add_words(draft->scratch, flow->via == DU_VIA_DATA ? direct : indirect, words);
  }
  return !input->shown.is_call;
}

static bool gather(const struct sources *sources, const bool *is_chosen, word_vector *inputs) {
  struct arena *scratch = sources->draft->scratch;
  word_vector indirect = {0};
  for (uint32_t i = 0; i < sources->table.flow_count; i++)
    if (is_chosen[sources->table.flows[i].output] &&
        !add_input(sources, &sources->table.flows[i], inputs, &indirect))
      return false;
  uint32_t direct_count = inputs->count;
  for (uint32_t i = 0; i < indirect.count; i++)
    add_words(scratch, inputs, indirect.items[i]);
  for (uint32_t i = direct_count; i < inputs->count; i++)
    inputs->items[i] = arena_format(scratch, "indirect:%s", inputs->items[i]);
  return true;
}

bool sources_of_result(const struct sources *sources, word_vector *inputs) {
  bool *is_chosen = NEW(sources->draft->scratch, bool, sources->table.output_count + 1);
  for (uint32_t i = 0; i < sources->table.output_count; i++)
    is_chosen[i] =
        !sources->table.outputs[i].is_call && strcmp(sources->table.outputs[i].name, "return") == 0;
  return gather(sources, is_chosen, inputs);
}

/* Whether one is a part of the other, as far as their fields tell. */
static bool is_akin(const struct place *a, const struct place *b) {
  if (a->variable != b->variable || a->symbol != b->symbol)
    return false;
  for (uint32_t i = 0, k = 0;; i++, k++) {
    while (i < a->step_count && a->steps[i].kind != INTO_FIELD)
      i++;
    while (k < b->step_count && b->steps[k].kind != INTO_FIELD)
      k++;
    if (i == a->step_count || k == b->step_count)
      return true;
    if (a->steps[i].id != b->steps[k].id)
      return false;
  }
}

static bool is_always_written(const struct sources *sources, du_id node) {
  const struct graph *graph = sources->draft->graph;
  const struct node *write = node_at(graph, node);
  if (write->kind == NODE_FORMAL_OUT)
    return output_cell(&graph->functions[write->function], write->index)->overwritten;
  const struct body *body = body_at(graph, write->function);
  for (uint32_t i = 0; write->kind == NODE_OP && i < body->cfg.order.count; i++) {
    du_id block = body->cfg.order.items[i];
    if (body->blocks[block].first <= write->index && write->index < body->blocks[block].end)
      return !(body->ops[write->index].flags & OP_WEAK) && body->cfg.reachable[DU_EXIT_BLOCK] &&
             dominates(&sources->draft->frame->loops, block, DU_EXIT_BLOCK);
  }
  return false;
}

/* What a callee writes to escaped memory is not told apart. What may keep its value comes from
 * itself too. */
bool sources_of_spot(const struct sources *sources, const struct spot *spot, word_vector *inputs) {
  const struct draft *draft = sources->draft;
  const struct place place = place_of_spot(draft->frame, spot);
  bool *is_chosen = NEW(draft->scratch, bool, sources->table.output_count + 1);
  bool is_found = false;
  bool is_replaced = false;
  for (uint32_t i = 0; i < sources->table.output_count; i++) {
    const struct terminal *output = &sources->survey.outputs.all.items[i];
    if (output->shown.is_call)
      return false;
    for (uint32_t k = 0; k < output->nodes.count; k++) {
      const struct place written = place_of_terminal(sources, output, k);
      if (!is_akin(&place, &written))
        continue;
      is_found = is_chosen[i] = true;
      is_replaced |= is_always_written(sources, output->nodes.items[k]);
    }
  }
  if (!is_replaced || has_subscript(spot))
    add_words(draft->scratch, inputs, place_words(draft, &place, ".."));
  return is_found && gather(sources, is_chosen, inputs);
}
