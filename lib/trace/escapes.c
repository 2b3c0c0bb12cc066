/* The usage analysis stops at escaped memory: what goes there is used. To follow it further, the
 * stores and loads there meet at hubs. There is one for each escaped variable, and two for pointers
 * that may lead to any of them. Hubs know no order of execution. */
#include "trace/names.h"
#include "trace/web.h"

#include <string.h>

struct hubs {
  struct web *web;
  const struct graph *graph;
  struct map named, fields;
  struct text_map spelt; /* of the function at hand */
  du_id to_any, from_all;
  bool is_stirred; /* unseen code may move anything that has escaped anywhere */
  du_id library;   /* the state that its functions keep between calls, such as a seed */
};

static du_id hub_in(struct hubs *hubs, struct map *map, uint64_t key) {
  du_id hub = map_get(map, key);
  if (hub != DU_NONE)
    return hub;
  hub = *map_slot(hubs->web->arena, map, key) = add_point(hubs->web, ROLE_HUB, DU_NONE);
  return hub;
}

static void join(struct hubs *hubs, du_id node, du_id hub, bool writes) {
  connect(hubs->web, writes ? node : hub, writes ? hub : node);
}

static bool has_escaped(const struct graph *graph, const struct object *object) {
  return object->escaped ||
         (object->kind == OBJECT_GLOBAL && graph->points_to->escaped_globals[object->id]);
}

bool may_be_escaped(const struct graph *graph, du_id function, const struct targets *address) {
  for (uint32_t i = 0; i < target_count(address); i++)
    if (object_at(&graph->points_to->memories[function], address->items[i].object)->escaped)
      return true;
  return !address;
}

static void touch_object(struct hubs *hubs, du_id node, const struct object *object, bool writes) {
  du_id function = vertex_at(hubs->web, node)->function;
  if (object->kind == OBJECT_GLOBAL || object->kind == OBJECT_LOCAL) {
    uint64_t key = pair_key(object->kind == OBJECT_LOCAL ? function : DU_NONE, object->id);
    bool is_new = map_get(&hubs->named, key) == DU_NONE;
    du_id hub = hub_in(hubs, &hubs->named, key);
    if (is_new) {
      connect(hubs->web, hubs->to_any, hub);
      connect(hubs->web, hub, hubs->from_all);
    }
    join(hubs, node, hub, writes);
  } else {
    join(hubs, node, writes ? hubs->to_any : hubs->from_all, writes);
  }
}

static void touch_by_name(struct hubs *hubs, du_id node, const struct place *place, bool writes) {
  struct web *web = hubs->web;
  const char *name = known_name(web->arena, hubs->graph, place);
  if (!name)
    return;
  du_id *hub = text_map_slot(web->arena, &hubs->spelt, name, strlen(name));
  if (*hub == DU_NONE)
    *hub = add_point(web, ROLE_HUB, place->function);
  join(hubs, node, *hub, writes);
}

static void touch(struct hubs *hubs, du_id node, const struct targets *address, bool writes) {
  du_id function = vertex_at(hubs->web, node)->function;
  if (hubs->web->reach == REACH_SAME_NAME) {
    if (!may_be_escaped(hubs->graph, function, address))
      return;
    const struct place place = place_mentioned(hubs->graph, node);
    touch_by_name(hubs, node, &place, writes);
    if (!writes)
      connect(hubs->web, formal_extra(hubs->web, function, EXTRA_SOURCE), node);
    return;
  }
  const struct memory *memory = &hubs->graph->points_to->memories[function];
  if (!address)
    touch_object(hubs, node, object_at(memory, WORLD), writes);
  for (uint32_t i = 0; i < target_count(address); i++)
    if (has_escaped(hubs->graph, object_at(memory, address->items[i].object)))
      touch_object(hubs, node, object_at(memory, address->items[i].object), writes);
}

static du_id add_given(struct web *web, du_id call) {
  du_id given = add_point(web, ROLE_GIVEN, node_at(web->graph, call)->function);
  *map_slot(web->arena, &web->given, call) = given;
  *map_slot(web->arena, &web->given_calls, given) = call;
  FOR_EACH_EDGE(web->graph, call, edge)
  connect(web, web->graph->edges.items[edge].to, given);
  connect(web, given, call);
  return given;
}

static bool leads_further(const struct memory *memory, const struct targets *pointer) {
  for (uint32_t i = 0; i < target_count(pointer); i++)
    if (object_at(memory, pointer->items[i].object)->holds_pointers)
      return true;
  return false;
}

static void connect_argument(struct hubs *hubs, du_id call, du_id argument, bool returns) {
  du_id function = node_at(hubs->graph, call)->function;
  const struct memory *memory = &hubs->graph->points_to->memories[function];
  const struct targets *pointer = targets_of(memory, argument);
  if (!pointer || !may_hold_pointer(memory->body->ops[argument].type))
    return;
  du_id given = map_get(&hubs->web->given, call);
  if (hubs->web->reach == REACH_SAME_NAME) {
    const struct place place = place_of_address(hubs->graph, function, argument);
    touch_by_name(hubs, given, &place, false);
    touch_by_name(hubs, call, &place, true);
    return;
  }
  touch(hubs, given, pointer, false);
  if (returns)
    touch(hubs, call, pointer, true);
  if (leads_further(memory, pointer))
    connect(hubs->web, hubs->from_all, given);
  if (leads_further(memory, pointer) && returns)
    connect(hubs->web, call, hubs->to_any);
}

static void connect_unseen_call(struct hubs *hubs, du_id call, bool returns) {
  const struct body *body = body_at(hubs->graph, node_at(hubs->graph, call)->function);
  const struct op *op = op_of_node(hubs->graph, call);
  du_id given = add_given(hubs->web, call);
  for (uint32_t i = 0; i < op->number; i++)
    connect_argument(hubs, call, body->arguments[op->id + i], returns);
  if (hubs->web->reach != REACH_WORST || !returns)
    return;
  connect(hubs->web, given, hubs->to_any);
  connect(hubs->web, hubs->from_all, call);
  if (!hubs->is_stirred)
    connect(hubs->web, hubs->from_all, hubs->to_any);
  hubs->is_stirred = true;
}

/* A model whose effect is no input or output keeps state. What `free` is given does not come back.
 */
static void connect_library_state(struct hubs *hubs, du_id node) {
  const struct op *next = op_of_node(hubs->graph, node + 1);
  const char *name = called_name(hubs->web->arena, hubs->graph, node);
  if (!name || strcmp(name, "free") == 0 || (next && next->kind == OP_UNSEEN))
    return;
  connect(hubs->web, node, hubs->library);
  connect(hubs->web, hubs->library, result_of_call(hubs->graph, node));
}

/* What a stream takes next does not depend on what it took before, any more than with printf. And
 * nothing is read back from a standard one. */
static bool is_stream_position(const struct hubs *hubs, du_id access) {
  bool feeds = feeds_stream(hubs->graph, access);
  if (!feeds && !drains_stream(hubs->graph, access))
    return false;
  du_id symbol = place_of_node(hubs->graph, access).symbol;
  return (feeds && op_of_node(hubs->graph, access)->kind == OP_LOAD) ||
         (symbol != DU_NONE && symbol_at(program_of(hubs->graph), symbol)->flags & DU_SYSTEM);
}

static void connect_block(struct hubs *hubs, du_id function, du_id block) {
  const struct memory *memory = &hubs->graph->points_to->memories[function];
  const struct body *body = memory->body;
  bool goes_on = block == DU_EXIT_BLOCK || related(&body->cfg.successors, block).count ||
                 memory->linkage->has_landings;
  for (du_id id = body->blocks[block].first; id < body->blocks[block].end; id++) {
    const struct op *op = &body->ops[id];
    du_id node = hubs->graph->functions[function].first_op + id;
    if ((op->kind == OP_STORE || op->kind == OP_LOAD) && !is_stream_position(hubs, node))
      touch(hubs, node, targets_of(memory, op->a), op->kind == OP_STORE);
    else if (op->kind == OP_CALL && calls_unseen_code(memory, id))
      connect_unseen_call(hubs, node, goes_on);
    else if (op->kind == OP_EFFECT && hubs->web->reach >= REACH_PROGRAM)
      connect_library_state(hubs, node);
  }
}

/* Where two ports of the callee are one object here, it may read from one what it wrote to the
 * other. */
static void connect_aliases(struct hubs *hubs, const struct link *link, uint32_t output) {
  const struct graph *graph = hubs->graph;
  const struct cell *written = output_cell(&graph->functions[link->callee], output);
  for (uint32_t i = first_port_input(body_at(graph, link->callee)); i < link->in_count; i++) {
    const struct cell *read = input_cell(graph, link->callee, i);
    if (read->shadowed && read->object != written->object &&
        share_object(actual_targets(graph, link, read), actual_targets(graph, link, written)))
      connect(hubs->web, link->first_out + output, link->first_in + i);
  }
}

static void connect_ports(struct hubs *hubs, const struct link *link) {
  const struct graph *graph = hubs->graph;
  for (uint32_t i = first_port_input(body_at(graph, link->callee)); i < link->in_count; i++) {
    const struct targets *actual = actual_targets(graph, link, input_cell(graph, link->callee, i));
    if (actual)
      touch(hubs, link->first_in + i, actual, false);
  }
  for (uint32_t i = FIRST_PORT_OUTPUT; i < link->out_count; i++) {
    const struct targets *actual =
        actual_targets(graph, link, output_cell(&graph->functions[link->callee], i));
    if (actual)
      touch(hubs, link->first_out + i, actual, true);
    if (actual && !may_be_escaped(graph, link->caller, actual))
      connect_aliases(hubs, link, i);
  }
}

/* An unseen caller may pass one object to one function after another. One that was handed the
 * function may pass it anything that it can reach. */
static void connect_formal(struct hubs *hubs, du_id node, bool writes, bool is_callback) {
  if (is_callback) {
    join(hubs, node, writes ? hubs->to_any : hubs->from_all, writes);
    return;
  }
  const struct place place = place_of_passage(hubs->graph, node);
  du_id field = place.symbol == DU_NONE ? place_field(hubs->graph, &place) : DU_NONE;
  if (field != DU_NONE)
    join(hubs, node, hub_in(hubs, &hubs->fields, field), writes);
}

static bool is_global_port(const struct graph *graph, du_id function, const struct cell *port) {
  return object_at(&graph->points_to->memories[function], port->object)->kind == OBJECT_GLOBAL;
}

static void connect_unseen_caller(struct hubs *hubs, du_id function) {
  const struct graph *graph = hubs->graph;
  const struct function_graph *own = &graph->functions[function];
  bool is_callback =
      hubs->web->reach == REACH_WORST &&
      graph->points_to->linkage->symbols[body_at(graph, function)->function->symbol].address_taken;
  for (uint32_t i = 0; i < own->in_count; i++)
    if (!is_port_input(graph, function, i) ||
        !is_global_port(graph, function, input_cell(graph, function, i)))
      connect_formal(hubs, own->first_in + i, false, is_callback);
  for (uint32_t i = 0; i < own->out_count; i++)
    if (i == RESULT_OUTPUT || !is_global_port(graph, function, output_cell(own, i)))
      connect_formal(hubs, own->first_out + i, true, is_callback);
}

void connect_escaped_memory(struct web *web) {
  const struct graph *graph = web->graph;
  struct hubs hubs = {.web = web, .graph = graph};
  hubs.to_any = add_point(web, ROLE_HUB, DU_NONE);
  hubs.from_all = add_point(web, ROLE_HUB, DU_NONE);
  hubs.library = add_point(web, ROLE_HUB, DU_NONE);
  connect(web, hubs.to_any, hubs.from_all);
  du_id link = 0;
  for (uint32_t i = 0; i < graph->points_to->order.count; i++) {
    du_id function = graph->points_to->order.items[i];
    struct id_list blocks = body_at(graph, function)->cfg.order;
    hubs.spelt = (struct text_map){0};
    for (uint32_t k = 0; k < blocks.count; k++)
      connect_block(&hubs, function, blocks.items[k]);
    for (; link < graph->links.count && graph->links.items[link].caller == function; link++)
      connect_ports(&hubs, &graph->links.items[link]);
    if (web->reach >= REACH_PROGRAM && graph->points_to->entries[function] == ENTERED_BY_UNSEEN)
      connect_unseen_caller(&hubs, function);
  }
}
