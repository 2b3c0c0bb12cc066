/* Claims about the elements of an array that input fills, and that are then left out. */
#include "ranges/users.h"
#include "report/formula.h"
#include "report/gap_text.h"

enum { MAX_STEPS = 24 };

struct finder {
  struct claims *claims;
  struct ranges *ranges;
  struct origin_search *origins;
};

static bool only_decides(struct ranges *ranges, du_id node, int *fuel) {
  const struct op *op = op_of_node(ranges->graph, node);
  if (!op || op->kind == OP_PRUNE || --*fuel < 0)
    return op && op->kind == OP_PRUNE;
  struct id_list users = used_users(ranges, node);
  bool decides = op->kind == OP_COMPUTE || op->kind == OP_READ || op->kind == OP_LOAD;
  for (uint32_t i = 0; decides && i < users.count; i++)
    decides = only_decides(ranges, users.items[i], fuel);
  return decides;
}

/* Whether a variable is read afresh for this one load, and at most tested besides. */
static bool holds_fresh_input(const struct finder *finder, du_id node, du_id load, int *fuel) {
  const struct graph *graph = finder->claims->graph;
  enum node_kind kind = node_at(graph, node)->kind;
  const struct op *op = op_of_node(graph, node);
  struct id_list users = used_users(finder->ranges, node);
  for (uint32_t i = 0; i < users.count; i++)
    if (users.items[i] != load && node_at(graph, users.items[i])->kind != NODE_MERGE &&
        !only_decides(finder->ranges, users.items[i], fuel))
      return false;
  if (kind == NODE_ACTUAL_OUT || (op && (op->kind == OP_STORE || op->kind == OP_ASSIGN)))
    return origin_of(finder->origins, node).kind == FRESH_INPUT &&
           runs_with(finder->ranges, node, load);
  bool passes = kind == NODE_MERGE || kind == NODE_PART ||
                (op && (op->kind == OP_CONFIRM || op->kind == OP_PHI));
  FOR_EACH_EDGE(graph, node, edge) {
    if (passes && --*fuel >= 0 &&
        holds_fresh_input(finder, graph->edges.items[edge].to, load, fuel))
      return true;
  }
  return false;
}

/* As in `cin >> x; v.push_back(x)`. */
static bool passes_input_on(const struct finder *finder, du_id store) {
  const struct graph *graph = finder->claims->graph;
  du_id function = node_at(graph, store)->function;
  const struct op *ops = body_at(graph, function)->ops;
  du_id value = op_of_node(graph, store)->b;
  while (ops[value].kind == OP_COMPUTE && ops[value].a < value &&
         (ops[value].b == DU_NONE || ops[ops[value].b].kind == OP_CONSTANT))
    value = ops[value].a;
  const struct place place = place_of_op(graph, function, value);
  du_id first = graph->functions[function].first_op;
  int fuel = MAX_STEPS;
  if (place.variable == DU_NONE || !place_is_direct(&place))
    return false;
  for (uint32_t i = 0; i < place.step_count; i++)
    if (place.steps[i].kind == INTO_ELEMENT)
      return false;
  FOR_EACH_EDGE(graph, first + value, edge) {
    if (holds_fresh_input(finder, graph->edges.items[edge].to, first + value, &fuel))
      return true;
  }
  return false;
}

static bool has_stride(const struct targets *address) {
  return target_count(address) == 1 && !position_is_exact(&address->items[0].at);
}

/* Bytes are text or a format, of which it is ordinary to skip some. */
static bool may_fill_array(const struct graph *graph, du_id node) {
  const struct op *op = op_of_node(graph, node);
  const struct memory *memory = &graph->points_to->memories[node_at(graph, node)->function];
  if (op)
    return op->kind == OP_STORE && !(op->flags & OP_SETS_UP) && op->type.bits != 8 &&
           (has_stride(targets_of(memory, op->a)) || (op->flags & OP_MODELLED && op->number));
  const struct link *link = node_at(graph, node)->kind == NODE_ACTUAL_OUT
                                ? &graph->links.items[node_at(graph, node)->index]
                                : NULL;
  if (!link || node == link->first_out + RESULT_OUTPUT)
    return false;
  const struct cell *port = output_cell(&graph->functions[link->callee], node - link->first_out);
  return !region_is_exact(&port->region) || port->region.end - port->region.start > 128 ||
         has_stride(
             memory->bindings.items[link->binding]
                 .actuals.items[object_at(&graph->points_to->memories[link->callee], port->object)
                                    ->export_index]);
}

/* The place of a fill, with the steps that its subscripts stand for. */
struct subscripted {
  struct place place;
  uint32_t steps[2];
  struct du_elements elements;
};

static bool name_by_subscripts(const struct graph *graph, const struct fill *fill,
                               struct subscripted *name) {
  uint32_t missing = fill->subscripts;
  for (uint32_t i = name->place.step_count; missing && i-- > 0;)
    if (is_any_element(&name->place.steps[i]) && name->place.steps[i].scale &&
        (missing < fill->subscripts ||
         name->place.steps[i].scale == (fill->subscripts == 2         ? fill->column
                                        : fill->rows.scale == DU_NONE ? fill->rows.row
                                                                      : 1)))
      name->steps[--missing] = i;
  struct place array = name->place;
  array.step_count = name->steps[0];
  if (place_elements(graph, &array))
    name->elements = *place_elements(graph, &array);
  return !missing && place_is_named(graph, &name->place);
}

/* What follows the pointer that moves is kept, as the `.x` of `p->x`. */
static bool name_by_address(const struct graph *graph, struct function_numbers *own,
                            struct fill *fill, struct subscripted *name) {
  const struct place written = name->place;
  fill->rows.start = fill->sweep.origin;
  if (!find_array(graph, own, fill->root, &name->place, &fill->rows.start))
    return false;
  name->elements = *place_elements(graph, &name->place);
  fill->rows.row = name->elements.bytes;
  name->steps[0] = name->place.step_count;
  place_add(&name->place, (struct place_step){INTO_ELEMENT, DU_NONE, 0});
  if (fill->sweep.is_bulk || fill->sweep.width == fill->rows.row)
    return !fill->sweep.is_bulk || fill->rows.row > 1;
  for (uint32_t i = 1; i < written.step_count; i++)
    place_add(&name->place, written.steps[i]);
  return written.step_count > 1 && written.steps[0].kind == THROUGH_POINTER &&
         fill->sweep.term_count == 1 && fill->sweep.terms[0].step == fill->rows.row;
}

static wide capacity_of(const struct graph *graph, const struct subscripted *name) {
  if (name->elements.count)
    return name->elements.count;
  return !place_is_direct(&name->place) && place_is_owned(graph, &name->place) ? UNBOUNDED : 0;
}

/* A heading or a command comes first among lines or words, and picking some fields of a line that
 * is split is as picking some of a record. */
static bool is_ordinary(const struct fill *fill, const struct subscripted *name,
                        const struct gaps *gaps, const struct gap *gap) {
  if (name->elements.are_text &&
      (!gaps->is_swept ||
       (gap->side == LOW && linear_is_constant(&gap->last) && !gap->last.constant && !gap->period)))
    return true;
  return !gaps->is_swept && !gap->in_columns && (!gap->filled || fill->sweep.is_bulk);
}

/* A call that reads one value is the read. */
static struct du_range range_of_fill(const struct graph *graph, du_id node) {
  const struct op *store = op_of_node(graph, node);
  const struct body *body = body_at(graph, node_at(graph, node)->function);
  bool is_alone = store && store->flags & OP_MODELLED && store[-1].kind != OP_STORE &&
                  (store + 1 == body->ops + body->op_count || store[1].kind != OP_STORE);
  return is_alone ? instr_of(body, store)->range : range_of_node(graph, node);
}

static void claim_fill(const struct finder *finder, du_id node) {
  struct claims *claims = finder->claims;
  const struct origin origin = origin_of(finder->origins, node);
  struct subscripted name = {place_of_node(claims->graph, node), .steps = {0}};
  struct fill fill;
  if (origin.kind == NOT_INPUT ||
      (origin.kind == COMPUTED_INPUT &&
       !(op_of_node(claims->graph, node) && passes_input_on(finder, node))) ||
      !fill_of(finder->ranges, node, &fill))
    return;
  struct function_numbers *own = numbers_of(finder->ranges, node_at(claims->graph, node)->function);
  if (!(fill.subscripts ? name_by_subscripts(claims->graph, &fill, &name)
                        : name_by_address(claims->graph, own, &fill, &name)))
    return;
  const struct readers readers = readers_of_write(finder->ranges, node);
  const struct gaps gaps = gaps_of_fill(own, &fill, &readers, capacity_of(claims->graph, &name));
  for (const struct gap *gap = gaps.items; gap < gaps.items + gaps.count; gap++) {
    struct claim *claim =
        claim_gap(claims, CLAIM_INPUT_ELEMENTS, own, &name.place, name.steps[gap->in_columns], gap,
                  range_of_fill(claims->graph, node));
    if (!claim)
      continue;
    PUSH(claims->arena, claim->starts, node);
    claim->hints = (is_ordinary(&fill, &name, &gaps, gap) ? HINT_ORDINARY : 0) |
                   (fill.sweep.is_bulk && !origin.read_here ? HINT_COPIED : 0);
  }
}

void claim_input_elements(struct claims *claims, struct ranges *ranges,
                          struct origin_search *origins) {
  const struct finder finder = {claims, ranges, origins};
  const struct graph *graph = claims->graph;
  for (du_id node = 0; origins->has_sources && node < graph->nodes.count; node++)
    if (is_used(claims->usage, node) && node_at(graph, node)->function != DU_NONE &&
        is_user_function(claims, node_at(graph, node)->function) && may_fill_array(graph, node))
      claim_fill(&finder, node);
}
