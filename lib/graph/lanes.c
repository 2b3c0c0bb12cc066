#include "graph/lanes.h"

/* Null if no function needs a second one. */
static const uint32_t *count_layers(struct arena *arena, const struct graph *graph,
                                    enum port_side side) {
  uint32_t *layers = NEW(arena, uint32_t, program_of(graph)->functions.count);
  bool is_needed = false;
  for (du_id function = 0; function < program_of(graph)->functions.count; function++) {
    uint32_t ports = port_count(graph, function, side);
    layers[function] = ports ? (ports + PORTS_IN_LAYER - 1) / PORTS_IN_LAYER : 1;
    is_needed |= layers[function] > 1;
  }
  return is_needed ? layers : NULL;
}

struct lanes lanes_of(struct arena *arena, const struct graph *graph, bool with_variants,
                      const enum port_side *side) {
  static const struct variants one_each = {0};
  struct lanes lanes = {with_variants ? graph->variants : &one_each,
                        side ? count_layers(arena, graph, *side) : NULL, NULL, graph->nodes.count};
  if (!lanes.variants->selectors && !lanes.layers)
    return lanes;
  du_id *second_slot = NEW(arena, du_id, graph->nodes.count);
  for (du_id node = 0; node < graph->nodes.count; node++) {
    du_id function = function_of(graph, node);
    second_slot[node] = lanes.slot_count;
    if (__builtin_add_overflow(
            lanes.slot_count,
            variant_count(lanes.variants, function) * layer_count(&lanes, function) - 1,
            &lanes.slot_count))
      longjmp(*arena->on_failure, 1);
  }
  lanes.second_slot = second_slot;
  return lanes;
}
