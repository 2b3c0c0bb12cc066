#include "trace/survey.h"

#include "trace/criterion.h"
#include "trace/names.h"

#include <string.h>

struct survey survey_new(const struct flow_graph *flow) {
  const struct terminals none = {.arena = flow->arena, .graph = flow->graph};
  return (struct survey){flow, none, none};
}

static void add_place(struct terminals *terminals, du_id node, bool is_optional) {
  const struct place place = place_mentioned(terminals->graph, node);
  const struct op *op = op_of_node(terminals->graph, node);
  add_terminal(terminals,
               (struct sighting){known_name(terminals->arena, terminals->graph, &place), node, node,
                                 place.variable, .is_parameter = op && op->kind == OP_PARAMETER,
                                 .is_optional = is_optional});
}

static void add_call(struct terminals *terminals, const char *name, du_id point, du_id node,
                     bool is_optional) {
  add_terminal(terminals, (struct sighting){name, point, node, DU_NONE, .is_call = true,
                                            .is_optional = is_optional});
}

static bool is_in_result_slot(const struct graph *graph, du_id function, du_id id) {
  const struct memory *memory = memory_of(graph, function);
  const struct object *object = object_at(memory, id);
  return object->kind == OBJECT_PARAMETER &&
         memory->body->function->variables[object->id].kind == DU_RESULT_SLOT;
}

/* Fresh memory has no name of its own, and mostly leaves as the result. */
static bool leaves_as_result(const struct graph *graph, du_id function, uint32_t output) {
  const struct memory *memory = memory_of(graph, function);
  if (output == RESULT_OUTPUT)
    return memory->body->result != DU_NONE;
  du_id object = output_cell(&graph->functions[function], output)->object;
  return is_in_result_slot(graph, function, object) ||
         object_at(memory, object)->kind == OBJECT_HEAP;
}

bool has_result(const struct body *body) {
  return body->result != DU_NONE ||
         (body->parameter_count && body->function->variables[0].kind == DU_RESULT_SLOT);
}

void add_result(struct terminals *terminals, du_id function) {
  const struct graph *graph = terminals->graph;
  const struct function_graph *own = &graph->functions[function];
  for (uint32_t i = 0; has_result(body_at(graph, function)) && i < own->out_count; i++)
    if (leaves_as_result(graph, function, i))
      add_terminal(terminals, (struct sighting){"return", own->first_out + i, own->first_out + i,
                                                .root = DU_NONE});
}

/* Without a result, fresh memory goes by the name of the pointer that is left to it. */
static void add_fresh_memory(struct terminals *terminals, du_id function, uint32_t output) {
  const struct graph *graph = terminals->graph;
  const struct function_graph *own = &graph->functions[function];
  const struct memory *memory = memory_of(graph, function);
  const struct targets *fresh = NULL;
  for (uint32_t i = FIRST_PORT_OUTPUT; i < own->out_count && !fresh; i++) {
    const struct cell *port = output_cell(own, i);
    const struct object *holder = object_at(memory, port->object);
    for (uint32_t k = 0; holder->kind != OBJECT_HEAP && k < holder->accesses.count && !fresh; k++) {
      const struct access *access = &holder->accesses.items[k];
      for (uint32_t n = 0; n < target_count(access->stored); n++)
        if (access->stored->items[n].object == output_cell(own, output)->object &&
            region_overlaps(&access->region, &port->region))
          fresh = access->stored;
    }
    if (!fresh)
      continue;
    const struct place place = place_of_port(graph, function, port);
    add_terminal(terminals, (struct sighting){known_name(terminals->arena, graph, &place),
                                              own->first_out + output, own->first_out + i,
                                              .root = place.variable});
  }
}

static void add_interface(struct survey *survey, du_id function, bool with_ports) {
  const struct graph *graph = survey->flow->graph;
  const struct function_graph *own = &graph->functions[function];
  const struct body *body = body_at(graph, function);
  for (du_id id = 0; id < body->parameter_count; id++)
    if (body->function->variables[id].kind == DU_PARAMETER &&
        !is_this(&body->function->variables[id]))
      add_place(&survey->inputs, own->first_op + id, false);
  for (uint32_t i = first_port_input(body); with_ports && i < own->in_count; i++)
    add_place(&survey->inputs, own->first_in + i, true);
  add_result(&survey->outputs, function);
  for (uint32_t i = FIRST_PORT_OUTPUT; i < own->out_count; i++) {
    enum object_kind kind =
        object_at(memory_of(graph, function), output_cell(own, i)->object)->kind;
    if (kind == OBJECT_HEAP)
      add_fresh_memory(&survey->outputs, function, i);
    else if (with_ports || kind != OBJECT_GLOBAL)
      add_place(&survey->outputs, own->first_out + i, false);
  }
}

/* Each target of scanf is an input of its own. Other input goes by the call that gives it. */
static void add_input(struct survey *survey, du_id node) {
  const struct graph *graph = survey->flow->graph;
  const struct op *input = op_of_node(graph, node);
  uint32_t targets = 0;
  for (du_id next = node + 1;
       op_of_node(graph, next) && op_of_node(graph, next)->instr == input->instr; next++) {
    const struct place place = place_mentioned(graph, next);
    if (op_of_node(graph, next)->kind == OP_STORE &&
        known_name(survey->flow->arena, graph, &place)) {
      add_place(&survey->inputs, next, false);
      targets++;
    }
  }
  if (input->a != DU_NONE)
    add_place(&survey->inputs, node - node_at(graph, node)->index + input->a, false);
  else if (!targets) {
    const char *name = called_name(survey->flow->arena, graph, node);
    add_call(&survey->inputs, name ? name : "stream", node, node, false);
  }
}

static void add_exchange(struct survey *survey, du_id node) {
  const struct graph *graph = survey->flow->graph;
  struct arena *arena = survey->flow->arena;
  const struct op *op = op_of_node(graph, node);
  du_id given = op->kind == OP_CALL ? map_get(&survey->flow->given, node) : DU_NONE;
  if (op->kind == OP_INPUT) {
    add_input(survey, node);
  } else if (op->kind == OP_EFFECT) {
    const char *name = called_name(arena, graph, node);
    if (name && strcmp(name, "free") != 0)
      add_call(&survey->outputs, name, node, node, true);
  } else if (op->kind == OP_STORE && feeds_stream(graph, node)) {
    const struct place place = place_of_node(graph, node);
    const char *name = known_name(arena, graph, &place);
    add_call(&survey->outputs, name ? name : "stream", node, node, true);
  } else if (given != DU_NONE) {
    const char *name = called_name(arena, graph, node);
    /* A constructor of the library's gives back what it was given. */
    if (op->type.kind != DU_VOID || (name && !strstr(name, "::")))
      add_call(&survey->inputs, name ? name : "(unseen code)", node, node, true);
    add_call(&survey->outputs, name ? name : "(unseen code)", given, node, true);
  }
}

static bool is_stream_handle(const struct graph *graph, const struct place *place) {
  const struct du_symbol *symbol = symbol_at(program_of(graph), place->symbol);
  return symbol->flags & DU_SYSTEM && strncmp(symbol->name, "std", strlen("std")) == 0;
}

static void add_escaped_access(struct survey *survey, du_id node) {
  const struct graph *graph = survey->flow->graph;
  const struct op *op = op_of_node(graph, node);
  du_id function = function_of(graph, node);
  if ((op->kind != OP_LOAD && op->kind != OP_STORE) || feeds_stream(graph, node) ||
      drains_stream(graph, node) ||
      !may_be_escaped(graph, function, targets_of(memory_of(graph, function), op->a)))
    return;
  const struct place place = place_of_node(graph, node);
  /* What is read through a local pointer goes by where the pointer came from. */
  const struct du_variable *root = place_variable(graph, &place);
  if (root ? !place_is_direct(&place) && (op->kind == OP_STORE || is_parameter(root))
           : place.symbol != DU_NONE && !is_stream_handle(graph, &place))
    add_place(op->kind == OP_LOAD ? &survey->inputs : &survey->outputs, node, op->kind == OP_LOAD);
}

static void add_link(struct survey *survey, du_id id, bool with_memory) {
  const struct graph *graph = survey->flow->graph;
  const struct link *link = &graph->links.items[id];
  const char *name = function_name(graph, link->callee);
  if (with_memory || is_library_code(program_of(graph), link->callee)) {
    add_call(&survey->inputs, name, actual_extra(graph, id, EXTRA_SOURCE), link->first_in, true);
    add_call(&survey->outputs, name, actual_extra(graph, id, EXTRA_EFFECTS), link->first_in, true);
  }
  if (!with_memory)
    return;
  for (uint32_t i = first_port_input(body_at(graph, link->callee)); i < link->in_count; i++) {
    const struct targets *actual = actual_targets(graph, link, input_cell(graph, link->callee, i));
    if (actual && may_be_escaped(graph, link->caller, actual))
      add_place(&survey->inputs, link->first_in + i, true);
  }
  for (uint32_t i = FIRST_PORT_OUTPUT; i < link->out_count; i++) {
    const struct targets *actual =
        actual_targets(graph, link, output_cell(&graph->functions[link->callee], i));
    if (actual && may_be_escaped(graph, link->caller, actual))
      add_place(&survey->outputs, link->first_out + i, true);
  }
}

static void survey_body(struct survey *survey, du_id function, bool with_memory) {
  const struct graph *graph = survey->flow->graph;
  const struct function_graph *own = &graph->functions[function];
  for (du_id id = own->first_op; id < own->end; id++) {
    const struct node *node = node_at(graph, id);
    if (node->kind == NODE_OP)
      add_exchange(survey, id);
    if (node->kind == NODE_OP && with_memory)
      add_escaped_access(survey, id);
    if (node->kind == NODE_ACTUAL_IN && graph->links.items[node->index].first_in == id)
      add_link(survey, node->index, with_memory);
  }
}

void survey_function(struct survey *survey, du_id function) {
  add_interface(survey, function, true);
  survey_body(survey, function, true);
}

void survey_boundary(struct survey *survey, du_id function) {
  if (survey->flow->graph->points_to->entries[function] != ENTERED_BY_CALLS)
    add_interface(survey, function, false);
  survey_body(survey, function, false);
}
