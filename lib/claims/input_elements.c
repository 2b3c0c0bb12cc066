/* Claims about the elements of an array that input fills, and that are then left out. */
#include "claims/gap_text.h"
#include "claims/relay.h"
#include "naming/array_name.h"
#include "ranges/rows.h"

static bool has_stride(const struct targets *address) {
  for (uint32_t i = 0; i < target_count(address); i++)
    if (address->items[i].object != WORLD && !position_is_exact(&address->items[i].at))
      return true;
  return false;
}

static bool may_vary(const struct graph *graph, du_id access) {
  return has_stride(
      targets_of(memory_of(graph, function_of(graph, access)), op_of_node(graph, access)->a));
}

/* Bytes are text or a format, of which it is ordinary to skip some. */
static bool may_fill_array(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  if (op)
    return op->kind == OP_STORE && !(op->flags & OP_SETS_UP) && op->type.bits != 8 &&
           (may_vary(graph, node) || (op->flags & OP_MODELLED && op->number));
  if (node_at(graph, node)->kind != NODE_ACTUAL_OUT)
    return false;
  const struct link *link = link_of(graph, node);
  if (node == link->first_out + RESULT_OUTPUT)
    return false;
  const struct cell *port = output_cell(&graph->functions[link->callee], node - link->first_out);
  return !region_is_exact(&port->region) || port->region.end - port->region.start > 128 ||
         has_stride(actual_targets(graph, link, port));
}

static wide capacity_of(const struct graph *graph, const struct array_name *name) {
  if (name->elements.count)
    return name->elements.count;
  return !place_is_direct(&name->place) && place_is_owned(graph, &name->place) ? UNBOUNDED : 0;
}

/* A call that reads one value is the read. */
static struct du_range range_of_fill(const struct graph *graph, du_id node) {
  const struct op *store = op_of_node(graph, node);
  const struct body *body = body_at(graph, function_of(graph, node));
  bool is_alone = store && store->flags & OP_MODELLED && store[-1].kind != OP_STORE &&
                  (store + 1 == body->ops + body->op_count || store[1].kind != OP_STORE);
  return is_alone ? instr_of(body, store)->range : range_of_node(graph, node);
}

/* `mover` is the access whose subscripts count: the fill itself, or the load of its row. */
static void claim_gaps(struct claims *claims, struct ranges *ranges, du_id node, du_id mover,
                       const struct readers *readers, uint32_t hints) {
  const struct graph *graph = claims->graph;
  struct function_numbers *own = numbers_of(ranges, function_of(graph, node));
  struct fill fill;
  struct array_name name;
  if (readers->unknown || !fill_of(ranges, mover, &fill) || (mover != node && fill.subscripts != 1))
    return;
  const struct node *at = node_at(graph, node);
  const struct value_names names =
      value_names_from(claims->arena, graph, own,
                       at->kind == NODE_OP ? at->index : graph->links.items[at->index].call);
  if (!name_array(&names, mover, &fill, &name))
    return;
  const struct gaps gaps = gaps_of_fill(own, &fill, readers, capacity_of(graph, &name));
  const struct place place = mover == node ? name.place : place_of_node(graph, node);
  FOR_EACH(gap, gaps) {
    const struct left_out left_out = {*gap, name.elements.are_text, .is_swept = gaps.is_swept};
    struct claim *claim =
        claim_gap(claims, CLAIM_INPUT_ELEMENTS, &names, &place, name.steps[gap->in_columns],
                  &left_out, range_of_fill(graph, node));
    if (!claim)
      continue;
    PUSH(claims->arena, claim->starts, node);
    claim->hints = fill.sweep.is_bulk ? HINT_BULK | hints : 0;
  }
}

/* As memmove may, after which the elements are not where they were read. */
static bool moves_within(const struct graph *graph, du_id node) {
  const struct op *store = op_of_node(graph, node);
  const struct memory *memory = memory_of(graph, function_of(graph, node));
  const struct op *source = store ? &memory->body->ops[store->b] : NULL;
  return source && source->kind == OP_LOAD && source->flags & OP_MODELLED &&
         share_object(targets_of(memory, source->a), targets_of(memory, store->a));
}

/* Then its caller is the one to judge, or nobody can. This is far quicker to find than an origin.
 */
static bool leaves_function(struct ranges *ranges, du_id node) {
  struct id_list users = users_of(ranges->arena, ranges->usage, node);
  for (uint32_t i = 0; i < users.count; i++)
    if (node_at(ranges->graph, users.items[i])->kind == NODE_FORMAL_OUT)
      return true;
  return false;
}

static void claim_fill(struct claims *claims, struct ranges *ranges, struct origin_search *origins,
                       du_id node) {
  const struct origin origin = origin_of(origins, node);
  if (origin.kind == NOT_INPUT || moves_within(claims->graph, node) ||
      (origin.kind == COMPUTED_INPUT && !relays_input(ranges, origins, node)))
    return;
  const struct readers readers = readers_of_write(ranges, node);
  claim_gaps(claims, ranges, node, node, &readers, origin.read_here ? 0 : HINT_COPIED);
  du_id row = op_of_node(claims->graph, node) && !readers.leaves
                  ? row_pointer_of(claims->graph, node)
                  : DU_NONE;
  if (row != DU_NONE && may_vary(claims->graph, row)) {
    const struct readers of_rows = readers_of_rows(ranges, row);
    claim_gaps(claims, ranges, node, row, &of_rows, 0);
  }
}

void claim_input_elements(struct claims *claims, struct ranges *ranges,
                          struct origin_search *origins) {
  const struct graph *graph = claims->graph;
  for (du_id node = 0; origins->has_sources && node < graph->nodes.count; node++)
    if (is_used(claims->usage, node) && may_fill_array(graph, node) &&
        is_user_function(claims, function_of(graph, node)) &&
        !node_at(ranges->graph, node)->is_output && !leaves_function(ranges, node))
      claim_fill(claims, ranges, origins, node);
}
