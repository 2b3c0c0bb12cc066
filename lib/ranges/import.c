/* Carries values from a callee to its caller. */
#include "ranges/ranges.h"

enum { MAX_IMPORTED = 32 };

static bool is_known_to_caller(const struct role *role) {
  return role->kind != ROLE_LOCAL && role->kind != ROLE_FIRST;
}

du_id with_role(struct function_numbers *own, du_id value, enum role_kind kind, du_id id) {
  value_at(&own->numbers, value)->tag = own->roles.count;
  PUSH(own->numbers.arena, own->roles, (struct role){kind, id});
  return value;
}

du_id address_value(struct function_numbers *own, enum role_kind kind, du_id id) {
  du_id *known = map_slot(own->numbers.arena, &own->addresses, pair_key(kind, id));
  if (*known == DU_NONE)
    *known = with_role(
        own, add_leaf(&own->numbers, VALUE_LEAF, (struct du_type){DU_POINTER, 0}, DU_ENTRY_BLOCK),
        kind, id);
  return *known;
}

static bool follows_from_entry(const struct function_numbers *own, du_id id, int *fuel) {
  const struct value *value = value_at(&own->numbers, id);
  if (value->kind != VALUE_OPERATION)
    return value->kind == VALUE_CONSTANT ||
           (role_of(own, id) && is_known_to_caller(role_of(own, id)));
  return --*fuel >= 0 && follows_from_entry(own, value->a, fuel) &&
         (value->b == DU_NONE || follows_from_entry(own, value->b, fuel));
}

bool is_from_entry(const struct function_numbers *own, du_id value) {
  return follows_from_entry(own, value, &(int){MAX_IMPORTED});
}

static const struct passage *passage_of(const struct call_view *call, du_id cell) {
  du_id id = map_get(&call->caller->passage_ids, pair_key(call->binding, cell));
  return id == DU_NONE ? NULL : &call->caller->passages.items[id];
}

du_id call_op(const struct call_view *call) {
  return call->graph->points_to->memories[call->caller->function]
      .bindings.items[call->binding]
      .call;
}

static du_id import_leaf(const struct call_view *call, const struct role *role) {
  if (role->kind == ROLE_SYMBOL)
    return address_value(call->caller, ROLE_SYMBOL, role->id);
  if (role->kind == ROLE_ENTRY)
    return passage_of(call, role->id) ? passage_of(call, role->id)->before : DU_NONE;
  const struct body *body = body_at(call->graph, call->caller->function);
  const struct op *op = &body->ops[call_op(call)];
  return role->id < op->number ? call->caller->value_of[body->arguments[op->id + role->id]]
                               : DU_NONE;
}

/* The same bits, read as the type. */
static du_id reinterpreted(struct numbers *numbers, du_id value, struct du_type type) {
  bool fits = value != DU_NONE &&
              (type.kind == DU_POINTER || value_at(numbers, value)->type.bits == type.bits);
  return fits ? add_conversion(numbers, value, type) : DU_NONE;
}

static du_id import(const struct call_view *call, du_id id) {
  struct numbers *numbers = &call->caller->numbers;
  const struct value value = *value_at(&call->callee->numbers, id);
  if (value.kind == VALUE_CONSTANT)
    return add_constant(numbers, value.type, value.number);
  if (value.kind != VALUE_OPERATION)
    return reinterpreted(numbers, import_leaf(call, role_of(call->callee, id)), value.type);
  du_id a = import(call, value.a);
  du_id b = value.b == DU_NONE ? DU_NONE : import(call, value.b);
  if (a == DU_NONE || (b == DU_NONE && value.b != DU_NONE))
    return DU_NONE;
  return value.operation == DU_INDEX ? add_index(numbers, a, b, value.number)
                                     : add_operation(numbers, value.operation, value.type, a, b);
}

du_id import_value(const struct call_view *call, du_id value) {
  return value != DU_NONE && is_from_entry(call->callee, value) ? import(call, value) : DU_NONE;
}

du_id returned_value(const struct call_view *call, du_id value) {
  struct function_numbers *caller = call->caller;
  du_id imported = import_value(call, value);
  if (imported != DU_NONE || value == DU_NONE || !is_first_element(call->callee, value))
    return imported;
  imported = add_leaf(&caller->numbers, VALUE_LEAF, (struct du_type){DU_POINTER, 0},
                      caller->block_of[call_op(call)]);
  return with_role(caller, imported, ROLE_FIRST, imported);
}

du_id returned_as(const struct call_view *call, du_id value) {
  const struct function_numbers *callee = call->callee;
  du_id result = body_at(call->graph, callee->function)->result;
  if (result != DU_NONE && callee->value_of[result] == value)
    return call->caller->value_of[call_op(call)];
  for (du_id cell = 0; cell < call->graph->functions[callee->function].cells.all.count; cell++)
    if (callee->cells[cell].tracked && callee->cells[cell].exit == value && passage_of(call, cell))
      return passage_of(call, cell)->after;
  return DU_NONE;
}

bool is_returned(const struct graph *graph, const struct function_numbers *own, du_id value) {
  du_id result = body_at(graph, own->function)->result;
  bool returned = result != DU_NONE && own->value_of[result] == value;
  for (du_id cell = 0; !returned && cell < graph->functions[own->function].cells.all.count; cell++)
    returned = own->cells[cell].tracked && own->cells[cell].exit == value;
  return returned && value_at(&own->numbers, value)->type.kind != DU_POINTER;
}
