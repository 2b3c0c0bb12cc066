/* Joins the writes and the reads of escaped memory, which the graph leaves apart. They meet at
 * hubs, which stand for the accesses and cells of `shared/`, and so know no order of execution. */
#include "graph/escaped.h"
#include "trace/flow_graph.h"
#include "trace/names.h"

#include <string.h>

enum hub_kind { OF_ACCESS, OF_CELL, OF_NODE, OF_HELD_ACCESS, OF_FIELD };

/* One that gathers what is written, or hands out what is read. */
struct hub {
  enum hub_kind kind;
  bool writes;
  du_id id, node;
};

struct hubs {
  struct flow_graph *flow;
  struct graph *graph;
  const struct shared *shared;
  struct meeting meeting;
  struct map nodes;
  VECTOR(struct hub) unconnected;
  struct text_map spelt;  /* of the function at hand */
  du_id to_any, from_all; /* for pointers that may lead to any memory that is not followed */
  du_id library;          /* the state that its functions keep between calls, such as a seed */
  du_id pushed_back, rounding;
};

static du_id hub_for(struct hubs *hubs, enum hub_kind kind, du_id id, bool writes) {
  du_id *node = id == DU_NONE
                    ? &id
                    : map_slot(hubs->flow->arena, &hubs->nodes, pair_key(2 * kind + writes, id));
  if (*node == DU_NONE && id != DU_NONE) {
    *node = add_node(hubs->graph, NODE_HUB, DU_NONE, id);
    PUSH(hubs->flow->arena, hubs->unconnected, (struct hub){kind, writes, id, *node});
  }
  return *node;
}

static void join(struct hubs *hubs, du_id node, du_id hub, bool writes) {
  connect(hubs->flow, writes ? node : hub, writes ? hub : node);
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

/* A port stands for the stores or the loads in its callee. DU_NONE if the node stands for none. */
static du_id hub_behind(struct hubs *hubs, du_id id, bool writes) {
  const struct graph *graph = hubs->graph;
  const struct node *node = node_at(graph, id);
  const struct op *op = op_of_node(graph, id);
  if (op && op->kind == (writes ? OP_STORE : OP_LOAD))
    return is_stream_position(hubs, id)
               ? DU_NONE
               : hub_for(hubs, OF_ACCESS, access_at(hubs->shared, node->function, node->index),
                         writes);
  if (op && op->kind == OP_CONFIRM && writes)
    return hub_behind(hubs, node_of_site(graph, node->function, op->a), true);
  if (node->kind == (writes ? NODE_ACTUAL_OUT : NODE_ACTUAL_IN))
    return hub_for(hubs, OF_NODE,
                   formal_node(graph, graph->links.items[node->index].callee,
                               writes ? OUTPUTS : INPUTS, port_of_actual(graph, id)),
                   writes);
  bool passes = node->kind == NODE_MERGE ||
                (writes && (node->kind == NODE_PART || node->kind == NODE_FORMAL_OUT));
  return passes ? hub_for(hubs, OF_NODE, id, writes) : DU_NONE;
}

/* Two pointers from unseen code meet in the cells of a field that both name, and in no other. */
static void connect_access(struct hubs *hubs, struct hub hub) {
  const struct shared_access *access = &hubs->shared->accesses[hub.id];
  FOR_EACH_RELATED(&hubs->shared->cells, hub.id, cell)
    join(hubs, hub.node, hub_for(hubs, OF_CELL, cell, hub.writes), hub.writes);
  bool is_typed = access->field != DU_NONE && related(&hubs->shared->cells, hub.id).count;
  if (access->unknown != DU_NONE)
    join(hubs, hub.node, hub.writes == is_typed ? hubs->from_all : hubs->to_any, hub.writes);
}

/* Usage has proved that no load which it uses sees such a write. */
static void connect_held_access(struct hubs *hubs, struct hub hub) {
  id_vector loads = {0};
  next_round(&hubs->meeting);
  add_loads(hubs->flow->arena, hubs->graph, &hubs->meeting, hub.id, &loads);
  for (uint32_t i = 0; i < loads.count; i++)
    if (!is_used(hubs->flow->usage, loads.items[i]))
      connect(hubs->flow, hub.node, loads.items[i]);
}

static void connect_hub(struct hubs *hubs, struct hub hub) {
  if (hub.kind == OF_ACCESS) {
    connect_access(hubs, hub);
  } else if (hub.kind == OF_HELD_ACCESS) {
    connect_held_access(hubs, hub);
  } else if (hub.kind == OF_NODE) {
    FOR_EACH_RELATED(&hubs->graph->edges[hub.writes ? BACKWARD : FORWARD], hub.id, next)
      if (!hubs->flow->usage->is_held[next])
        join(hubs, hub.node, hub_behind(hubs, next, hub.writes), hub.writes);
  } else if (hub.kind == OF_CELL && hub.writes) {
    FOR_EACH_RELATED(&hubs->shared->overlaps, hub.id, cell)
      connect(hubs->flow, hub.node, hub_for(hubs, OF_CELL, cell, false));
  }
}

static void connect_shared_memory(struct hubs *hubs) {
  const struct graph *graph = hubs->graph;
  for (du_id node = 0; node < graph->first_added; node++) {
    if (hubs->flow->usage->is_held[node])
      join(hubs, node,
           hub_for(hubs, OF_HELD_ACCESS, access_of_write(graph, hubs->shared, node), true), true);
    else if (node_at(graph, node)->is_output)
      join(hubs, node, hub_behind(hubs, node, true), true);
  }
  for (du_id cell = 0; cell < hubs->shared->cell_count; cell++) {
    if (hubs->shared->exposure[cell] == DU_NONE)
      continue;
    connect(hubs->flow, hubs->to_any, hub_for(hubs, OF_CELL, cell, true));
    connect(hubs->flow, hub_for(hubs, OF_CELL, cell, false), hubs->from_all);
  }
  while (hubs->unconnected.count)
    connect_hub(hubs, POP(hubs->unconnected));
}

bool may_be_escaped(const struct graph *graph, du_id function, const struct targets *address) {
  for (uint32_t i = 0; i < target_count(address); i++)
    if (object_at(memory_of(graph, function), address->items[i].object)->escaped)
      return true;
  return !address;
}

/* A global that one function lets escape may be written behind the back of any. */
static bool is_shared(const struct graph *graph, du_id function, const struct targets *address) {
  for (uint32_t i = 0; i < target_count(address); i++) {
    const struct object *object = object_at(memory_of(graph, function), address->items[i].object);
    if (object->kind == OBJECT_GLOBAL && graph->points_to->escaped_globals[object->id])
      return true;
  }
  return may_be_escaped(graph, function, address);
}

/* A function's table lists escaped memory by name, so it joins what it lists alike. */
static void touch_by_name(struct hubs *hubs, du_id node, const struct place *place, bool writes) {
  const char *name = known_name(hubs->flow->arena, hubs->graph, place);
  if (!name)
    return;
  du_id *hub = text_map_slot(hubs->flow->arena, &hubs->spelt, name, strlen(name));
  if (*hub == DU_NONE)
    *hub = add_node(hubs->graph, NODE_HUB, place->function, 0);
  join(hubs, node, *hub, writes);
}

/* Assembly or an attribute may have given it another name. */
static bool is_exposed_global(const struct graph *graph, du_id function,
                              const struct targets *address) {
  for (uint32_t i = 0; i < target_count(address); i++) {
    const struct object *object = object_at(memory_of(graph, function), address->items[i].object);
    if (object->kind == OBJECT_GLOBAL &&
        symbol_at(program_of(graph), object->id)->flags & DU_EXPOSED)
      return true;
  }
  return false;
}

static void touch(struct hubs *hubs, du_id node, const struct targets *address, bool writes) {
  du_id function = function_of(hubs->graph, node);
  if (hubs->flow->reach == REACH_WORST && is_exposed_global(hubs->graph, function, address))
    join(hubs, node, writes ? hubs->to_any : hubs->from_all, writes);
  if (hubs->shared && !writes && is_shared(hubs->graph, function, address))
    join(hubs, node, hub_behind(hubs, node, false), false);
  if (hubs->shared || !may_be_escaped(hubs->graph, function, address))
    return;
  const struct place place = place_mentioned(hubs->graph, node);
  touch_by_name(hubs, node, &place, writes);
  if (!writes)
    connect(hubs->flow, formal_extra(hubs->graph, function, EXTRA_SOURCE), node);
}

static bool leads_further(const struct memory *memory, const struct targets *pointer) {
  for (uint32_t i = 0; i < target_count(pointer); i++)
    if (object_at(memory, pointer->items[i].object)->holds_pointers)
      return true;
  return false;
}

static void connect_argument(struct hubs *hubs, du_id call, du_id argument, bool returns) {
  du_id function = function_of(hubs->graph, call);
  const struct memory *memory = memory_of(hubs->graph, function);
  const struct op *op = &memory->body->ops[argument];
  const struct targets *pointer = targets_of(memory, argument);
  if (!pointer || !may_hold_pointer(op->type))
    return;
  du_id given = map_get(&hubs->flow->given, call);
  if (!hubs->shared) {
    const struct place place = place_of_address(hubs->graph, function, argument);
    touch_by_name(hubs, given, &place, false);
    touch_by_name(hubs, call, &place, true);
    return;
  }
  du_id access = is_address(op) ? access_at(hubs->shared, function, argument) : DU_NONE;
  bool is_vague = leads_further(memory, pointer) ||
                  (access == DU_NONE && is_shared(hubs->graph, function, pointer));
  for (int writes = 0; writes <= returns; writes++) {
    join(hubs, writes ? call : given, hub_for(hubs, OF_ACCESS, access, writes), writes);
    if (is_vague)
      join(hubs, writes ? call : given, writes ? hubs->to_any : hubs->from_all, writes);
  }
}

static void connect_unseen_call(struct hubs *hubs, du_id call, bool returns) {
  const struct node node = *node_at(hubs->graph, call);
  const struct op *op = op_of_node(hubs->graph, call);
  du_id given = add_node(hubs->graph, NODE_GIVEN, node.function, node.index);
  *map_slot(hubs->flow->arena, &hubs->flow->given, call) = given;
  FOR_EACH_NEED(hubs->graph, call, need)
    if (is_used(hubs->flow->usage, call) || !hubs->shared || is_used(hubs->flow->usage, need))
      connect(hubs->flow, need, given);
  connect(hubs->flow, given, call);
  for (uint32_t i = 0; i < op->number; i++)
    connect_argument(hubs, call, body_at(hubs->graph, node.function)->arguments[op->id + i],
                     returns);
  if (hubs->flow->reach != REACH_WORST || !returns)
    return;
  connect(hubs->flow, given, hubs->to_any);
  connect(hubs->flow, hubs->from_all, call);
  connect(hubs->flow, hubs->from_all, hubs->to_any);
}

/* A model whose effect is no input or output keeps state. What `free` is given does not come back.
 */
static void connect_library_state(struct hubs *hubs, du_id node) {
  const struct op *next = op_of_node(hubs->graph, node + 1);
  const char *name = called_name(hubs->flow->arena, hubs->graph, node);
  if (name && strcmp(name, "ungetc") == 0)
    connect(hubs->flow, node, hubs->pushed_back);
  /* Those of the C++ library have no name, and say that a static was reached, for example. */
  if ((name ? strcmp(name, "free") == 0 : hubs->flow->reach != REACH_WORST) ||
      (next && next->kind == OP_UNSEEN))
    return;
  connect(hubs->flow, node, hubs->library);
  connect(hubs->flow, hubs->library, result_of_call(hubs->graph, node));
}

/* What a program may set that decides how all its arithmetic rounds. DU_NONE if it sets nothing. */
static du_id hub_of_rounding(struct hubs *hubs) {
  static const char *const setters[] = {"fesetround", "fesetenv", "feupdateenv", "fesetmode"};
  for (size_t i = 0; hubs->flow->reach == REACH_WORST && i < LENGTH(setters); i++)
    if (external_named(program_of(hubs->graph), setters[i]) != DU_NONE)
      return hubs->from_all;
  return DU_NONE;
}

static void connect_block(struct hubs *hubs, du_id function, du_id block) {
  const struct memory *memory = memory_of(hubs->graph, function);
  const struct body *body = memory->body;
  bool goes_on = block == DU_EXIT_BLOCK || related(&body->cfg.successors, block).count ||
                 memory->linkage->has_landings;
  for (du_id id = body->blocks[block].first; id < body->blocks[block].end; id++) {
    const struct op *op = &body->ops[id];
    du_id node = node_of_site(hubs->graph, function, id);
    if ((op->kind == OP_STORE || op->kind == OP_LOAD) && !is_stream_position(hubs, node))
      touch(hubs, node, targets_of(memory, op->a), op->kind == OP_STORE);
    else if (op->kind == OP_CALL && calls_unseen_code(memory, id))
      connect_unseen_call(hubs, node, goes_on);
    else if (op->kind == OP_EFFECT && hubs->shared)
      connect_library_state(hubs, node);
    else if (op->kind == OP_INPUT && hubs->shared)
      connect(hubs->flow, hubs->pushed_back, node);
    if (op->type.kind == DU_FLOAT && is_expression(op) && hubs->rounding != DU_NONE)
      connect(hubs->flow, hubs->rounding, node);
  }
}

/* Where two ports of the callee are one object here, it may read from one what it wrote to the
 * other. */
static void connect_aliases(struct hubs *hubs, const struct link *link, uint32_t output) {
  const struct graph *graph = hubs->graph;
  const struct cell *written = output_cell(&graph->functions[link->callee], output);
  for (uint32_t i = first_port_input(body_at(graph, link->callee)); i < link->in_count; i++) {
    const struct cell *read = input_cell(graph, link->callee, i);
    if (!read->shadowed || read->object == written->object ||
        !share_object(actual_targets(graph, link, read), actual_targets(graph, link, written)))
      continue;
    /* The read may follow a write of the callee's own, and then no port leads to it. */
    for (uint32_t other = 0; other < link->out_count; other++)
      if (other != output)
        connect(hubs->flow, link->first_out + output, link->first_out + other);
    connect(hubs->flow, link->first_out + output, link->first_in + i);
    connect(hubs->flow, link->first_out + output, link->first_in + ENTRY_INPUT);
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
    join(hubs, node, hub_for(hubs, OF_FIELD, field, false), writes);
}

static bool is_global_port(const struct graph *graph, du_id function, const struct cell *port) {
  return object_at(memory_of(graph, function), port->object)->kind == OBJECT_GLOBAL;
}

bool may_be_called_back(const struct graph *graph, du_id function) {
  du_id symbol = body_at(graph, function)->function->symbol;
  return graph->points_to->linkage->symbols[symbol].address_taken ||
         symbol_at(program_of(graph), symbol)->flags & (DU_EXPOSED | DU_REPLACEABLE);
}

static void connect_unseen_caller(struct hubs *hubs, du_id function) {
  const struct graph *graph = hubs->graph;
  const struct function_graph *own = &graph->functions[function];
  bool is_callback = hubs->flow->reach == REACH_WORST && may_be_called_back(graph, function);
  for (uint32_t i = 0; i < own->in_count; i++)
    if (!is_port_input(graph, function, i) ||
        !is_global_port(graph, function, input_cell(graph, function, i)))
      connect_formal(hubs, own->first_in + i, false, is_callback);
  for (uint32_t i = 0; i < own->out_count; i++)
    if (i == RESULT_OUTPUT || !is_global_port(graph, function, output_cell(own, i)))
      connect_formal(hubs, own->first_out + i, true, is_callback);
}

void connect_escaped_memory(struct flow_graph *flow, const struct shared *shared) {
  struct graph *graph = flow->graph;
  struct hubs hubs = {flow, graph, crosses_functions(flow->reach) ? shared : NULL,
                      .to_any = DU_NONE};
  hubs.to_any = add_node(graph, NODE_HUB, DU_NONE, 0);
  hubs.from_all = add_node(graph, NODE_HUB, DU_NONE, 0);
  hubs.library = add_node(graph, NODE_HUB, DU_NONE, 0);
  hubs.pushed_back = add_node(graph, NODE_HUB, DU_NONE, 0);
  hubs.rounding = hub_of_rounding(&hubs);
  connect(flow, hubs.to_any, hubs.from_all);
  /* Some of that state can be read as memory, as errno can. */
  if (flow->reach == REACH_WORST)
    connect(flow, hubs.library, hubs.from_all);
  du_id link = 0;
  FOR_EACH_ID(function, graph->points_to->order) {
    struct id_list blocks = body_at(graph, function)->cfg.order;
    hubs.spelt = (struct text_map){0};
    for (uint32_t k = 0; k < blocks.count; k++)
      connect_block(&hubs, function, blocks.items[k]);
    for (; link < graph->links.count && graph->links.items[link].caller == function; link++)
      connect_ports(&hubs, &graph->links.items[link]);
    if (hubs.shared && graph->points_to->entries[function] == ENTERED_BY_UNSEEN)
      connect_unseen_caller(&hubs, function);
  }
  if (!hubs.shared)
    return;
  hubs.meeting = meeting_new(flow->arena, shared);
  connect_shared_memory(&hubs);
}
