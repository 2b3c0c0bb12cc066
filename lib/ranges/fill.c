/* How far a fill goes may be a guess. That only decides what is worth saying: a claim about an
 * element that was never filled would still be true. */
#include "ranges/fill.h"

enum { MAX_CALLS = 4 };

/* The way from an address back to its array, which may lead out of callees. */
struct way {
  struct fill *fill;
  wide scale, constant; /* of the subscript at hand */
  bool varies;
  wide offset; /* since the last subscript that varies */
  du_id base;  /* the value where it has got to */
  bool ended;  /* `fill` has its start */
};

static bool end_subscript(struct way *way) {
  struct fill *fill = way->fill;
  if (way->varies) {
    fill->column = fill->rows.row;
    fill->row_offset = way->offset;
    fill->rows.row = way->scale;
    fill->subscripts++;
  }
  way->offset = way->varies ? 0 : way->offset + way->constant;
  way->scale = way->constant = way->varies = 0;
  return fill->subscripts <= 2;
}

static bool walk_back(const struct sweeper *sweeper, du_id id, struct way *way) {
  const struct graph *graph = sweeper->ranges->graph;
  const struct op *ops = body_at(graph, sweeper->own->function)->ops;
  for (; (ops[id].kind == OP_FIELD || ops[id].kind == OP_INDEX || ops[id].kind == OP_COPY) &&
         ops[id].a < id;
       id = ops[id].a) {
    const struct op *op = &ops[id];
    if (op->kind == OP_COPY)
      continue;
    if ((op->kind == OP_FIELD || op->number != way->scale) && !end_subscript(way))
      return false;
    if (op->kind == OP_FIELD) {
      way->offset += field_at(program_of(graph), op->id)->offset / 8;
      continue;
    }
    if (op->b == DU_NONE || op->number <= 0)
      return false;
    way->scale = op->number;
    way->varies |= ops[op->b].kind != OP_CONSTANT;
    way->constant += ops[op->b].kind == OP_CONSTANT ? (wide)ops[op->b].number * op->number : 0;
  }
  way->base = sweeper->own->value_of[id];
  return true;
}

/* It goes on in the caller if it has come to a parameter. */
static bool end_way(const struct sweeper *sweeper, struct way *way) {
  struct function_numbers *own = sweeper->own;
  const struct role *role = role_of(own, way->base);
  if (sweeper->horizon == FROM_ENTRY && role && role->kind == ROLE_PARAMETER)
    return true;
  way->ended = true;
  way->fill->root = root_of_address(&own->numbers, way->base);
  if (!end_subscript(way))
    return false;
  const struct outlook outlook = outlook_at(&own->numbers, &way->base, 1, way->fill->sweep.block);
  way->fill->rows.start =
      from_first_element(own, linear_plus(form_of(&outlook, way->base), way->offset));
  return true;
}

/* The store or the actual output that alone makes a formal output, and goes nowhere else. The
 * readers of the outermost call take in its other outputs too. */
static du_id only_write(struct ranges *ranges, du_id output, bool is_outermost) {
  const struct graph *graph = ranges->graph;
  du_id only = DU_NONE;
  FOR_EACH_NEED(graph, output, write) {
    const struct op *op = op_of_node(graph, write);
    if (op && op->kind == OP_CONFIRM)
      continue;
    if (only != DU_NONE && only != write)
      return DU_NONE;
    only = write;
  }
  if (only == DU_NONE || node_at(ranges->graph, only)->is_output)
    return DU_NONE;
  struct id_list users = users_of(ranges->arena, ranges->usage, only);
  for (uint32_t i = 0; i < users.count; i++)
    if (users.items[i] != output &&
        !(is_outermost && node_at(graph, users.items[i])->kind == NODE_FORMAL_OUT &&
          node_at(graph, users.items[i])->index <
              FIRST_PORT_OUTPUT + graph->functions[function_of(graph, output)].cells.shown_out))
      return DU_NONE;
  return only;
}

static bool fill_by_store(const struct sweeper *sweeper, du_id id, struct way *way) {
  const struct body *body = body_at(sweeper->ranges->graph, sweeper->own->function);
  const struct op *store = &body->ops[id];
  way->fill->store = node_of_site(sweeper->ranges->graph, sweeper->own->function, id);
  if ((store->kind != OP_STORE && store->kind != OP_LOAD) ||
      !sweep_of_access(sweeper, id, &way->fill->sweep))
    return false;
  if (way->fill->sweep.is_bulk && store->operation == 2 &&
      instr_of(body, store)->result != DU_NONE) {
    const struct op *size = &body->ops[body->ops[body->ops[store->a].a].b];
    way->fill->count_read = sweeper->own->value_of[body->op_of_pure[instr_of(body, store)->result]];
    way->fill->count_unit = size->kind == OP_CONSTANT ? size->number : 0;
  }
  return walk_back(sweeper, store->a, way) && end_way(sweeper, way);
}

static bool fill_by_call(const struct sweeper *sweeper, du_id id, struct way *way) {
  const struct graph *graph = sweeper->ranges->graph;
  const struct link *link = &graph->links.items[id];
  const struct call_view call = {graph, sweeper->own, numbers_of(sweeper->ranges, link->callee),
                                 link->binding};
  struct fill *fill = way->fill;
  const struct sweep inner = fill->sweep;
  if (!sweep_of_call(sweeper, id, &inner, &fill->sweep))
    return false;
  fill->count_read = fill->count_read == DU_NONE ? DU_NONE : returned_as(&call, fill->count_read);
  if (!way->ended) {
    const struct body *body = body_at(graph, link->caller);
    du_id position = role_of(call.callee, way->base)->id;
    return position < body->ops[link->call].number &&
           walk_back(sweeper, body->arguments[body->ops[link->call].id + position], way) &&
           end_way(sweeper, way);
  }
  du_id root = import_value(&call, fill->root);
  fill->root = root_of_address(&sweeper->own->numbers, root == DU_NONE && fill->root != DU_NONE
                                                           ? returned_as(&call, fill->root)
                                                           : root);
  /* The start of the array is carried over as an access of it would be. */
  struct sweep start;
  if (fill->subscripts &&
      (!sweep_of_call(sweeper, id, &(struct sweep){fill->rows.start, .width = 1}, &start) ||
       start.term_count))
    return false;
  fill->rows.start = fill->subscripts ? start.origin : INVALID_LINEAR;
  return true;
}

static bool find_fill(struct ranges *ranges, du_id id, uint32_t depth, struct way *way) {
  const struct graph *graph = ranges->graph;
  const struct node *node = node_at(graph, id);
  if (node->kind == NODE_ACTUAL_OUT) {
    const struct link *link = &graph->links.items[node->index];
    du_id write = only_write(
        ranges, graph->functions[link->callee].first_out + (id - link->first_out), !depth);
    if (write == DU_NONE || depth == MAX_CALLS || !find_fill(ranges, write, depth + 1, way))
      return false;
  } else if (node->kind != NODE_OP) {
    return false;
  }
  const struct sweeper sweeper = {ranges, numbers_of(ranges, node->function),
                                  depth ? FROM_ENTRY : UNTIL_RETURN, true};
  return sweeper.own &&
         (node->kind == NODE_OP ? fill_by_store : fill_by_call)(&sweeper, node->index, way);
}

/* A global that counts what is appended starts at zero, as far as main can tell. */
static struct linear from_program_start(const struct graph *graph,
                                        const struct function_numbers *own, struct linear form) {
  for (uint32_t i = form.count;
       graph->points_to->entries[own->function] == ENTERED_AT_START && i-- > 0;) {
    const struct role *role = role_of(own, form.variables[i]);
    const struct object *object =
        role && role->kind == ROLE_ENTRY
            ? object_at(memory_of(graph, own->function),
                        graph->functions[own->function].cells.all.items[role->id].object)
            : NULL;
    if (object && object->kind == OBJECT_GLOBAL &&
        symbol_at(program_of(graph), object->id)->flags & DU_ZEROED)
      form = linear_without(form, form.variables[i]);
  }
  return form;
}

bool fill_of(struct ranges *ranges, du_id node, struct fill *fill) {
  *fill = (struct fill){.rows.scale = DU_NONE, .root = DU_NONE, .count_read = DU_NONE};
  if (!find_fill(ranges, node, 0, &(struct way){.fill = fill}) || !fill->sweep.width)
    return false;
  const struct function_numbers *own = numbers_of(ranges, function_of(ranges->graph, node));
  fill->sweep.origin = from_program_start(ranges->graph, own, fill->sweep.origin);
  for (struct term *term = fill->sweep.terms; term < fill->sweep.terms + fill->sweep.term_count;
       term++)
    for (uint32_t i = 0; i < term->ends[HIGH].count; i++)
      term->ends[HIGH].items[i] = from_program_start(ranges->graph, own, term->ends[HIGH].items[i]);
  /* The rows of an array of variable length are indexed in bytes. */
  for (uint32_t i = 0; fill->subscripts && fill->rows.row == 1 && i < fill->sweep.term_count; i++)
    if (fill->sweep.terms[i].scale != DU_NONE)
      fill->rows =
          (struct shape){fill->rows.start, fill->sweep.terms[i].step, fill->sweep.terms[i].scale};
  return sweep_loops(&fill->sweep);
}
