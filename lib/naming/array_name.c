#include "naming/array_name.h"

/* `value` is where the place is. `is_object` says that it may hold the elements, or a pointer to
 * them. */
static bool is_array_at(const struct value_names *names, const struct place *array, bool is_object,
                        du_id value, du_id address, struct linear *start) {
  wide offset = 0;
  if (value == DU_NONE || without_offset(&names->own->numbers, value, &offset) != address)
    return false;
  struct place element = *array;
  place_add(&element, (struct place_step){INTO_ELEMENT, DU_NONE, 0});
  const struct du_elements *elements =
      place_is_named(names->graph, &element) ? place_elements(names->graph, array) : NULL;
  const struct du_variable *variable = place_variable(names->graph, array);
  bool has_variable_length = variable && !array->step_count && !variable->type.bits;
  /* The members of one record are all measured from its address. */
  if (!elements || !elements->bytes || (is_object && !elements->count && !has_variable_length) ||
      start->constant < offset ||
      (elements->count && start->constant - offset >= (wide)elements->count * elements->bytes))
    return false;
  *start = from_first_element(names->own, linear_plus(linear_variable(address), offset));
  return true;
}

bool find_array(const struct value_names *names, du_id address, struct place *array,
                struct linear *start) {
  const struct body *body = body_at(names->graph, names->own->function);
  for (du_id id = 0; id < body->op_count; id++) {
    if (!is_address(&body->ops[id]))
      continue;
    *array = place_of_address(names->graph, names->own->function, id);
    if (is_array_at(names, array, true, names->own->value_of[id], address, start))
      return true;
  }
  FOR_EACH(holder, names->holders) {
    const struct du_variable *variable = place_variable(names->graph, &holder->place);
    *array = holder->place;
    place_add(array, (struct place_step){THROUGH_POINTER, DU_NONE, 0});
    if (is_array_at(names, array,
                    !holder->place.step_count && variable && variable->flags & DU_BY_ADDRESS,
                    holder->value, address, start))
      return true;
  }
  return false;
}

static bool name_by_subscripts(const struct graph *graph, const struct fill *fill,
                               struct array_name *name) {
  uint32_t missing = fill->subscripts;
  for (uint32_t i = name->place.step_count; missing && i-- > 0;)
    if (is_any_element(&name->place.steps[i]) && name->place.steps[i].scale)
      name->steps[--missing] = i;
  struct place array = name->place;
  array.step_count = name->steps[0];
  if (place_elements(graph, &array))
    name->elements = *place_elements(graph, &array);
  return !missing && name->place.steps[name->steps[0]].scale ==
                         (fill->rows.scale == DU_NONE ? fill->rows.row : 1);
}

/* Adds what follows the pointer or the subscript that moves, as the `.x` of `p->x`. */
static bool add_member(const struct graph *graph, const struct fill *fill, struct place *place) {
  const struct place written = place_of_node(graph, fill->store);
  uint32_t first = written.step_count;
  while (first && written.steps[first - 1].kind == INTO_FIELD)
    first--;
  for (uint32_t i = first; i < written.step_count; i++)
    place_add(place, written.steps[i]);
  return first && first < written.step_count && fill->sweep.term_count == 1 &&
         fill->sweep.terms[0].step == fill->rows.row;
}

static bool name_by_address(const struct value_names *names, struct fill *fill,
                            struct array_name *name) {
  fill->rows = (struct shape){fill->sweep.origin, 0, DU_NONE};
  if (fill->subscripts > 1 || !find_array(names, fill->root, &name->place, &fill->rows.start))
    return false;
  name->elements = *place_elements(names->graph, &name->place);
  fill->rows.row = name->elements.bytes;
  name->steps[0] = name->place.step_count;
  place_add(&name->place, (struct place_step){INTO_ELEMENT, DU_NONE, 0});
  bool is_one_run = fill->sweep.is_bulk &&
                    fill->sweep.term_count == !op_of_node(names->graph, fill->store)->type.bits;
  return fill->rows.row > 1 && (is_one_run || fill->sweep.width == fill->rows.row ||
                                add_member(names->graph, fill, &name->place));
}

bool name_array(const struct value_names *names, du_id node, struct fill *fill,
                struct array_name *name) {
  *name = (struct array_name){place_of_node(names->graph, node), .steps = {0}};
  return fill->subscripts && place_is_named(names->graph, &name->place)
             ? name_by_subscripts(names->graph, fill, name)
             : name_by_address(names, fill, name);
}
