#include "report/array_name.h"

#include "report/formula.h"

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

static bool name_by_address(const struct graph *graph, struct function_numbers *own,
                            struct fill *fill, struct array_name *name) {
  fill->rows = (struct shape){fill->sweep.origin, 0, DU_NONE};
  if (fill->subscripts > 1 || !find_array(graph, own, fill->root, &name->place, &fill->rows.start))
    return false;
  name->elements = *place_elements(graph, &name->place);
  fill->rows.row = name->elements.bytes;
  name->steps[0] = name->place.step_count;
  place_add(&name->place, (struct place_step){INTO_ELEMENT, DU_NONE, 0});
  return fill->rows.row > 1 && (fill->sweep.is_bulk || fill->sweep.width == fill->rows.row ||
                                add_member(graph, fill, &name->place));
}

bool name_array(const struct graph *graph, struct function_numbers *own, du_id node,
                struct fill *fill, struct array_name *name) {
  *name = (struct array_name){place_of_node(graph, node), .steps = {0}};
  return fill->subscripts && place_is_named(graph, &name->place)
             ? name_by_subscripts(graph, fill, name)
             : name_by_address(graph, own, fill, name);
}
