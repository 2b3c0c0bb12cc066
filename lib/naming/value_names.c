#include "naming/value_names.h"

enum { MAX_HOLDERS = 256 };

du_id value_in_place(const struct value_names *names, du_id id, struct place *place) {
  const struct op *op = &body_at(names->graph, names->own->function)->ops[id];
  bool sets = op->kind == OP_ASSIGN || op->kind == OP_STORE;
  if ((!sets && op->kind != OP_READ && op->kind != OP_LOAD) || op->flags & OP_MODELLED ||
      !is_number_type(op->type) || (op->flags & OP_SETS_UP && op->instr != DU_NONE))
    return DU_NONE;
  *place = place_of_op(names->graph, names->own->function, id);
  return names->own->value_of[sets ? op->b : id];
}

/* Null if the operation accesses no place, or there are too many. */
static struct holder *holder_for(struct value_names *names, du_id op, du_id *value) {
  struct place place;
  *value = value_in_place(names, op, &place);
  if (*value == DU_NONE || (place.variable == DU_NONE && place.symbol == DU_NONE))
    return NULL;
  FOR_EACH(holder, names->holders)
    if (same_place(&holder->place, &place))
      return holder;
  if (names->holders.count == MAX_HOLDERS)
    return NULL;
  PUSH(names->arena, names->holders, (struct holder){place, *value, false});
  return &LAST(names->holders);
}

void advance_names(struct value_names *names, du_id op) {
  du_id value = DU_NONE;
  struct holder *holder = holder_for(names, op, &value);
  if (holder)
    holder->value = value;
}

struct value_names value_names_from(struct arena *arena, const struct graph *graph,
                                    struct function_numbers *own, du_id op) {
  struct value_names names = {arena, graph, own, {0}};
  const struct body *body = body_at(graph, own->function);
  const struct loops *loops = &own->numbers.loops;
  du_id cycle = loops->cycle[own->block_of[op]];
  du_id first = body->blocks[cycle == DU_NONE ? own->block_of[op] : cycle].first;
  for (du_id id = first; id < body->op_count && body->ops[id].kind != OP_PHI; id++) {
    du_id value = DU_NONE;
    bool steps = cycle != DU_NONE && loops->cycle[own->block_of[id]] == cycle &&
                 (body->ops[id].kind == OP_ASSIGN || body->ops[id].kind == OP_STORE);
    struct holder *holder = holder_for(&names, id, &value);
    if (holder && steps)
      holder->counts = true;
    else if (holder && holder->value != value)
      holder->value = DU_NONE;
  }
  return names;
}

struct value_names value_names_of_entry(struct arena *arena, const struct graph *graph,
                                        struct function_numbers *own) {
  struct value_names names = {arena, graph, own, {0}};
  for (du_id id = 0; id < body_at(graph, own->function)->op_count; id++) {
    du_id value = DU_NONE;
    struct holder *holder = holder_for(&names, id, &value);
    const struct du_variable *variable = holder ? place_variable(graph, &holder->place) : NULL;
    if (variable && variable->kind == DU_LOCAL && holder->value != value)
      holder->value = DU_NONE;
  }
  return names;
}
