#include "trace/web.h"

static void push_vertex(struct web *web, du_id point, enum vertex_role role, du_id function,
                        uint32_t variant) {
  PUSH(web->arena, web->vertices,
       (struct vertex){point,
                       function,
                       DU_NONE,
                       {DU_NONE, DU_NONE},
                       (uint8_t)role,
                       .variant = (uint8_t)variant});
}

static void add_variants(struct web *web, du_id point) {
  const struct vertex first = *vertex_at(web, point);
  web->vertices.items[point].second = web->vertices.count;
  for (uint32_t variant = 1; variant < vertex_count(web, point); variant++)
    push_vertex(web, point, first.role, first.function, variant);
}

du_id add_point(struct web *web, enum vertex_role role, du_id function) {
  du_id point = web->vertices.count;
  push_vertex(web, point, role, function, 0);
  add_variants(web, point);
  return point;
}

void add_arc(struct web *web, du_id from, du_id to, enum arc_kind kind, bool by_control) {
  du_id *onward = &web->vertices.items[from].first_arc[FORWARD];
  du_id *back = &web->vertices.items[to].first_arc[BACKWARD];
  PUSH(web->arena, web->arcs,
       (struct arc){{to, from}, {*onward, *back}, DU_NONE, (uint8_t)kind, by_control});
  *onward = *back = web->arcs.count - 1;
}

bool is_decision(const struct web *web, du_id point) {
  if (vertex_at(web, point)->role != ROLE_NODE)
    return vertex_at(web, point)->role == ROLE_GUARD;
  const struct node *node = node_at(web->graph, point);
  if (node->kind == NODE_ACTUAL_IN)
    return point == web->graph->links.items[node->index].first_in + ENTRY_INPUT;
  if (node->kind == NODE_FORMAL_IN)
    return node->index == ENTRY_INPUT;
  return node->kind == NODE_BRANCH || node->kind == NODE_CONTROL;
}

void connect(struct web *web, du_id from, du_id to) {
  if (from == DU_NONE || to == DU_NONE)
    return;
  bool by_control = is_decision(web, to);
  du_id function = vertex_at(web, from)->function;
  if (function != DU_NONE && function == vertex_at(web, to)->function) {
    for (uint32_t i = 0; i < vertex_count(web, from); i++)
      add_arc(web, vertex_in(web, from, i), vertex_in(web, to, i), ARC_PLAIN, by_control);
    return;
  }
  for (uint32_t i = 0; i < vertex_count(web, from); i++)
    for (uint32_t k = 0; k < vertex_count(web, to); k++)
      add_arc(web, vertex_in(web, from, i), vertex_in(web, to, k), ARC_JUMP, by_control);
}

static void copy_graph(struct web *web) {
  const struct graph *graph = web->graph;
  for (du_id node = 0; node < graph->nodes.count; node++)
    push_vertex(web, node, ROLE_NODE, node_at(graph, node)->function, 0);
  for (du_id node = 0; node < graph->nodes.count; node++)
    add_variants(web, node);
  for (du_id node = 0; node < graph->nodes.count; node++) {
    FOR_EACH_EDGE(graph, node, edge) {
      const struct op *op = op_of_node(graph, graph->edges.items[edge].to);
      if (!op || (op->kind != OP_CONSTANT && op->kind != OP_LITERAL))
        connect(web, graph->edges.items[edge].to, node);
    }
  }
}

static void add_extras(struct web *web, du_id *points, enum vertex_role role, du_id function) {
  for (enum extra extra = 0; extra < EXTRA_COUNT; extra++) {
    points[extra] = add_point(web, role, function);
    web->vertices.items[points[extra]].extra = (uint8_t)extra;
  }
}

static void cross(struct web *web, du_id id, du_id actual, du_id formal, enum arc_kind kind) {
  for (uint32_t outer = 0; outer < vertex_count(web, actual); outer++) {
    for (uint32_t inner = 0; inner < vertex_count(web, formal); inner++) {
      if (!(variants_called(web->variants, id, outer) >> inner & 1))
        continue;
      const du_id ends[] = {vertex_in(web, actual, outer), vertex_in(web, formal, inner)};
      add_arc(web, ends[kind == ARC_RETURN], ends[kind == ARC_CALL], kind, false);
      LAST(web->arcs).link = id;
    }
  }
}

static void connect_link(struct web *web, du_id id) {
  const struct link *link = &web->graph->links.items[id];
  const struct function_graph *callee = &web->graph->functions[link->callee];
  add_extras(web, &web->actuals[(size_t)id * EXTRA_COUNT], ROLE_ACTUAL, link->caller);
  for (uint32_t i = 0; i < link->in_count; i++)
    cross(web, id, link->first_in + i, callee->first_in + i, ARC_CALL);
  for (uint32_t i = 0; i < link->out_count; i++)
    cross(web, id, link->first_out + i, callee->first_out + i, ARC_RETURN);
  for (enum extra extra = 0; extra < EXTRA_COUNT; extra++)
    cross(web, id, actual_extra(web, id, extra), formal_extra(web, link->callee, extra),
          extra == EXTRA_SOURCE ? ARC_CALL : ARC_RETURN);
  connect(web, formal_extra(web, link->caller, EXTRA_SOURCE), actual_extra(web, id, EXTRA_SOURCE));
  connect(web, actual_extra(web, id, EXTRA_EFFECTS),
          formal_extra(web, link->caller, EXTRA_EFFECTS));
}

/* To its callers, the globals of a pooled function are as good as outside the program. */
static void connect_outside(struct web *web, du_id function) {
  const struct function_graph *own = &web->graph->functions[function];
  const struct body *body = body_at(web->graph, function);
  du_id source = formal_extra(web, function, EXTRA_SOURCE);
  for (du_id id = 0; id < body->op_count; id++)
    if (body->ops[id].kind == OP_INPUT ||
        (body->ops[id].kind == OP_CALL &&
         calls_unseen_code(&web->graph->points_to->memories[function], id)))
      connect(web, source, own->first_op + id);
  for (uint32_t i = first_port_input(body) + own->cells.shown_in; i < own->in_count; i++)
    connect(web, source, own->first_in + i);
  for (uint32_t i = FIRST_PORT_OUTPUT + own->cells.shown_out; i < own->out_count; i++)
    connect(web, own->first_out + i, formal_extra(web, function, EXTRA_EFFECTS));
}

struct web web_of(struct arena *arena, const struct graph *graph, const struct variants *variants,
                  enum reach reach) {
  struct web web = {arena,
                    graph,
                    variants,
                    reach,
                    .formals =
                        arena_ids(arena, (size_t)program_of(graph)->functions.count * EXTRA_COUNT),
                    .actuals = arena_ids(arena, (size_t)graph->links.count * EXTRA_COUNT)};
  copy_graph(&web);
  const id_vector *order = &graph->points_to->order;
  for (uint32_t i = 0; i < order->count; i++) {
    add_extras(&web, &web.formals[(size_t)order->items[i] * EXTRA_COUNT], ROLE_FORMAL,
               order->items[i]);
    connect_outside(&web, order->items[i]);
  }
  for (du_id link = 0; link < graph->links.count; link++)
    connect_link(&web, link);
  for (uint32_t i = 0; i < graph->outputs.count; i++) {
    du_id output = graph->outputs.items[i];
    connect(&web, output, formal_extra(&web, node_at(graph, output)->function, EXTRA_EFFECTS));
  }
  if (reach != REACH_NOWHERE) {
    connect_escaped_memory(&web);
    connect_stops(&web);
  }
  return web;
}

bool is_formal_output(const struct web *web, du_id vertex) {
  const struct vertex *point = vertex_at(web, vertex_at(web, vertex)->point);
  return point->role == ROLE_NODE ? node_at(web->graph, point->point)->kind == NODE_FORMAL_OUT
                                  : point->role == ROLE_FORMAL && point->extra != EXTRA_SOURCE;
}

du_id return_vertex(const struct web *web, du_id call, du_id formal) {
  const struct arc *arc = &web->arcs.items[call];
  const struct link *link = &web->graph->links.items[arc->link];
  const struct vertex *point = vertex_at(web, vertex_at(web, formal)->point);
  uint32_t variant = vertex_at(web, arc->ends[BACKWARD])->variant;
  if (point->role == ROLE_FORMAL)
    return vertex_in(web, actual_extra(web, arc->link, point->extra), variant);
  uint32_t output = node_at(web->graph, point->point)->index;
  return output < link->out_count ? vertex_in(web, link->first_out + output, variant) : DU_NONE;
}
