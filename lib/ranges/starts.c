/* A pointer that only ever comes from allocations, as one that realloc grows, is a first element
 * too. */
#include "ranges/slots.h"

static bool is_start_or_null(const struct function_numbers *own, const bool *starts, du_id value) {
  const struct value *known = value_at(&own->numbers, value);
  return starts[value] || (known->kind == VALUE_CONSTANT && !known->number) ||
         is_first_element(own, value);
}

void find_block_starts(struct ranges *ranges, struct function_numbers *own,
                       const struct body *body) {
  struct numbers *numbers = &own->numbers;
  pair_vector sources = {0};
  for (du_id id = 0; id < numbers->values.count; id++)
    for (uint32_t i = 0;
         value_at(numbers, id)->kind == VALUE_PHI &&
         value_at(numbers, id)->type.kind == DU_POINTER && i < value_at(numbers, id)->b;
         i++)
      PUSH(ranges->arena, sources,
           (struct pair){id, numbers->inputs.items[value_at(numbers, id)->a + i].value});
  for (du_id id = 0; id < body->op_count; id++)
    if (body->ops[id].kind == OP_EITHER) {
      PUSH(ranges->arena, sources,
           (struct pair){own->value_of[id], own->value_of[body->ops[id].a]});
      PUSH(ranges->arena, sources,
           (struct pair){own->value_of[id], own->value_of[body->ops[id].b]});
    }
  bool *starts = NEW(ranges->arena, bool, numbers->values.count);
  for (uint32_t i = 0; i < sources.count; i++)
    starts[sources.items[i].from] = true;
  for (bool changed = true; changed && spend(numbers->budget, sources.count);) {
    changed = false;
    FOR_EACH(source, sources)
      if (starts[source->from] && !is_start_or_null(own, starts, source->to)) {
        starts[source->from] = false;
        changed = true;
      }
  }
  for (du_id id = 0; id < numbers->values.count; id++)
    if (starts[id] && !role_of(own, id))
      with_role(own, id, ROLE_FIRST, id);
}
