/* Claims that are true of code which any maintainer would call ordinary. */
#include "policy/hearing.h"

#include <string.h>

static bool trail_has_op(const struct trail *trail, enum op_kind kind) {
  for (uint32_t i = 0; i < trail->steps.count; i++) {
    const struct op *op = op_of_node(trail->usage->graph, trail->steps.items[i].node);
    if (op && op->kind == kind)
      return true;
  }
  return false;
}

static bool is_read(const struct trail *trail) {
  return trail_has_op(trail, OP_LOAD) || trail_has_op(trail, OP_READ);
}

static bool trail_has_node(const struct trail *trail, enum node_kind kind) {
  for (uint32_t i = 0; i < trail->steps.count; i++)
    if (node_at(trail->usage->graph, trail->steps.items[i].node)->kind == kind)
      return true;
  return false;
}

static bool names_scratch_text(const char *name) {
  static const char *const words[] = {"buf", "line", "head", "tmp", "temp", "comment"};
  for (size_t i = 0; i < LENGTH(words); i++)
    if (strstr(name, words[i]))
      return true;
  return false;
}

/* As getc gives, and unlike getenv, which is asked for something. */
static bool is_next_item(const struct body *body, du_id value) {
  while (body->ops[value].kind == OP_COMPUTE && body->ops[value].a != DU_NONE &&
         body->ops[value].b == DU_NONE)
    value = body->ops[value].a;
  return body->ops[value].kind == OP_INPUT;
}

/* Reading is the only way past a separator or a heading. */
bool skips_input(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  const struct graph *graph = hearing->claims->graph;
  const struct op *store = op_of_node(graph, claim->starts.items[0]);
  const struct body *body = body_at(graph, function_of(graph, claim->starts.items[0]));
  if (store && claim->hints & HINT_OTHERS_USED && !claim->place.step_count &&
      instr_of(body, store)->flags & DU_FROM_MACRO)
    return true;
  if (is_read(hearing->trail) || (store && !(claim->hints & HINT_READ_HERE)))
    return false;
  if (!store)
    return names_scratch_text(claim->subject);
  if (!(store->flags & OP_MODELLED))
    return claim->hints & HINT_OTHERS_USED && is_next_item(body, store->b);
  return store->type.bits == 8 || names_scratch_text(claim->subject);
}

/* The function fills it in for callers, of whom none cares. */
bool is_unwanted_out_parameter(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  const struct memory *memory = memory_of(hearing->claims->graph, claim->place.function);
  const struct targets *pointee = memory->targets[claim->place.variable];
  const struct object *object = pointee ? object_at(memory, pointee->items[0].object) : NULL;
  for (uint32_t i = 0; object && i < object->accesses.count; i++)
    if (object->accesses.items[i].flags & WRITES)
      return true;
  return false;
}

static bool is_status_of_call(const struct body *body, du_id value) {
  value = without_casts(body, value);
  const struct op *result = &body->ops[value];
  const struct du_instr *call = instr_of(body, result);
  if (!call || call->kind != DU_CALL)
    return false;
  /* Assembly must name each register that it sets. */
  if (result->kind == OP_CALL && result->a == DU_NONE)
    return true;
  for (du_id id = value; id > 0 && body->ops[id - 1].instr == result->instr; id--)
    if (body->ops[id - 1].kind == OP_UNSEEN)
      return true;
  return call->flags & DU_MUST_USE;
}

static bool address_is_passed(const struct trail *trail) {
  const struct graph *graph = trail->usage->graph;
  FOR_EACH(step, trail->steps) {
    if (node_at(graph, step->node)->kind != NODE_ACTUAL_IN)
      continue;
    const struct op *argument = op_of_node(graph, trail->steps.items[step->from].node);
    if (argument && (is_address(argument) || argument->kind == OP_INDEX))
      return true;
  }
  return false;
}

/* As in `if ((length = next()) < 0)`. */
static bool is_tested_at_once(const struct body *body, du_id value) {
  const struct du_instr *call = instr_of(body, &body->ops[without_casts(body, value)]);
  for (const struct op *op = body->ops;
       call && call->kind == DU_CALL && op < body->ops + body->op_count; op++)
    if ((op->kind == OP_PRUNE || compares(op)) && (op->a == value || op->b == value))
      return true;
  return false;
}

/* Whether each call that fills it has some other effect. A call that only fills a container is a
 * piece of work that is lost. */
static bool is_filled_in_passing(const struct trail *trail) {
  const struct graph *graph = trail->usage->graph;
  for (uint32_t i = 0; i < trail->steps.count; i++) {
    const struct node *node = node_at(graph, trail->steps.items[i].node);
    if (node->kind == NODE_ACTUAL_OUT &&
        !is_used(trail->usage, graph->links.items[node->index].first_in + ENTRY_INPUT))
      return false;
  }
  return true;
}

/* A variable that is there because a call or a macro needs somewhere to put a result. */
bool is_sink(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  const struct graph *graph = hearing->claims->graph;
  bool filled =
      address_is_passed(hearing->trail) && trail_has_node(hearing->trail, NODE_ACTUAL_OUT);
  FOR_EACH_ID(node, claim->starts) {
    const struct op *op = op_of_node(graph, node);
    const struct body *body = body_at(graph, function_of(graph, node));
    if (op->kind != OP_ASSIGN && op->kind != OP_STORE)
      continue;
    bool library_result = op->flags & OP_MODELLED && op->type.bits && op->type.bits <= 128;
    if (instr_of(body, op)->flags & DU_FROM_MACRO ||
        (!is_read(hearing->trail) &&
         (library_result || is_status_of_call(body, op->b) || is_tested_at_once(body, op->b))))
      filled = true;
    else if (!stores_no_data(graph, node) ||
             (is_implicit(graph, node) && !is_constant(body, op->b) &&
              !is_filled_in_passing(hearing->trail)))
      return false;
  }
  return filled;
}

/* As in `c = state->last = next()`, where the copy is kept in case anyone asks. */
bool is_spare_copy(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  const struct graph *graph = hearing->claims->graph;
  const struct op *store = op_of_node(graph, claim->starts.items[0]);
  du_id function = function_of(graph, claim->starts.items[0]);
  if (!store || store->flags & OP_MODELLED || !(claim->hints & HINT_OTHERS_USED))
    return false;
  const struct body *body = body_at(graph, function);
  du_id value = without_casts(body, store->b);
  return body->ops[value].kind == OP_CALL ? is_tested_at_once(body, store->b)
                                          : op_is_used(hearing->claims->usage, function, value);
}

/* A record that is passed by value brings all its fields, whichever of them the function needs. */
bool comes_with_argument(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  const struct graph *graph = hearing->claims->graph;
  const struct du_variable *variable = place_variable(graph, &claim->place);
  return variable && variable->kind == DU_PARAMETER_COPY && claim->hints & HINT_OTHERS_USED &&
         is_implicit(graph, claim->starts.items[0]);
}

static bool names_end_of_text(const char *name) {
  static const char *const names[] = {"end", "endp", "endptr", "end_ptr", "rest"};
  for (size_t i = 0; i < LENGTH(names); i++)
    if (strcmp(name, names[i]) == 0)
      return true;
  return false;
}

/* Whether the call needs what was in the place where it puts this output. */
static bool needs_old_value(const struct claims *claims, du_id output) {
  const struct link *link = link_of(claims->graph, output);
  if (output == link->first_out + RESULT_OUTPUT)
    return false;
  du_id port =
      output_cell(&claims->graph->functions[link->callee], output - link->first_out)->in_port;
  if (port == DU_NONE)
    return false;
  du_id input = first_port_input(body_at(claims->graph, link->callee)) + port;
  return input < link->in_count && is_used(claims->usage, link->first_in + input);
}

/* A parser tells where it stopped, whether or not there is more to parse. */
bool is_last_position(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  const struct graph *graph = hearing->claims->graph;
  const struct du_variable *variable = place_variable(graph, &claim->place);
  if (!variable || variable->type.kind != DU_POINTER || claim->place.step_count ||
      is_read(hearing->trail))
    return false;
  du_id node = claim->starts.items[0];
  const struct op *store = op_of_node(graph, node);
  if (store)
    return store->flags & OP_MODELLED && names_end_of_text(claim->subject);
  return names_end_of_text(claim->subject) || needs_old_value(hearing->claims, node);
}

/* A call that reads from a stream leaves the rest of it behind. */
bool is_rest_of_stream(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  const struct graph *graph = hearing->claims->graph;
  du_id node = claim->starts.items[0];
  return node_at(graph, node)->kind == NODE_ACTUAL_OUT && place_shares_name(graph, &claim->place) &&
         needs_old_value(hearing->claims, node);
}

/* To swap new contents in is to throw the old ones away, so one half of such a swap is enough. A
 * library's swap is no call, but a row of implicit copies that all stand in one place. */
bool is_swapped_out(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  const struct graph *graph = hearing->claims->graph;
  du_id start = claim->starts.items[0];
  du_id first = graph->functions[function_of(graph, start)].first_op;
  for (du_id load = first; is_implicit(graph, start) && load < start; load++) {
    if (op_of_node(graph, load)->kind != OP_LOAD || !is_used(hearing->claims->usage, load) ||
        !is_implicit(graph, load))
      continue;
    struct du_range range = range_of_node(graph, load);
    struct place place = place_of_node(graph, load);
    if (range.line == claim->range.line && range.column == claim->range.column &&
        place_name_covers(graph, &claim->place, &place))
      return true;
  }
  return false;
}

bool is_program_name(struct hearing *hearing) { return hearing->claim->hints & HINT_PROGRAM_NAME; }

bool is_part_of_record(struct hearing *hearing) {
  return hearing->claim->hints & HINT_PART_OF_RECORD;
}

/* A setting should do more than show in a log. A total or a time is there to be shown. */
bool is_logged_result(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  return claim->kind != CLAIM_FRESH_INPUT && claim->kind != CLAIM_PARAMETER &&
         !place_is_input(hearing->claims->graph, &claim->place);
}

bool is_copied_on(struct hearing *hearing) {
  return trail_has_node(hearing->trail, NODE_FORMAL_OUT);
}
