#include "graph/variants.h"

static bool table_holds(const struct linkage *linkage, du_id table, du_id function) {
  FOR_EACH_RELATED(&linkage->references, table, slot)
    if (linkage->program->references.items[slot].target == function)
      return true;
  return false;
}

static void keep_chosen_callee(const struct graph *graph, const struct link *link,
                               const struct selectors *own, variant_set *called) {
  const struct memory *caller = memory_of(graph, link->caller);
  const struct selector *selector = selector_for(own, decider_of_call(caller, link->call));
  du_id callee = body_at(graph, link->callee)->function->symbol;
  for (uint32_t variant = 0; selector && variant < own->variant_count; variant++) {
    du_id choice = choice_in(selector, variant);
    if (selector->decider.is_tag ? !table_holds(caller->linkage, choice, callee) : choice != callee)
      called[variant] = 0;
  }
}

/* Where nothing matches, the pointer is null and any variant will do. */
static variant_set variants_matching(const struct selectors *selectors,
                                     const struct selector *selector,
                                     const struct alternatives *passed) {
  variant_set matching = 0;
  for (uint32_t variant = 0; variant < selectors->variant_count; variant++)
    if (has_alternative(passed, choice_in(selector, variant)))
      matching |= (variant_set)(1U << variant);
  return matching && !passed->unknown ? matching : UINT16_MAX;
}

static void keep_passed_choices(const struct graph *graph, const struct variants *variants,
                                const struct link *link, const struct selector *inner,
                                variant_set *called) {
  const struct memory *caller = memory_of(graph, link->caller);
  const struct decider argument =
      decider_in_caller(caller, link->call, body_at(graph, link->callee), inner);
  if (argument.root == DU_NONE)
    return;
  const struct selector *outer = selector_for(variants->selectors[link->caller], argument);
  struct alternatives passed = alternatives_of(caller, argument);
  for (uint32_t variant = 0; variant < variant_count(variants, link->caller); variant++) {
    if (outer)
      passed = (struct alternatives){.symbols = {choice_in(outer, variant)}, .count = 1};
    called[variant] &= variants_matching(variants->selectors[link->callee], inner, &passed);
  }
}

static const variant_set *match_variants(struct arena *arena, const struct graph *graph,
                                         const struct variants *variants, const struct link *link) {
  const struct selectors *own = variants->selectors[link->caller];
  const struct selectors *inner = variants->selectors[link->callee];
  if (!own && !inner)
    return NULL;
  uint32_t count = variant_count(variants, link->caller);
  variant_set *called = NEW(arena, variant_set, count);
  for (uint32_t variant = 0; variant < count; variant++)
    called[variant] = UINT16_MAX;
  if (own)
    keep_chosen_callee(graph, link, own, called);
  for (uint32_t i = 0; inner && i < inner->count; i++)
    keep_passed_choices(graph, variants, link, &inner->items[i], called);
  return called;
}

const struct variants *variants_of(struct arena *arena, const struct graph *graph) {
  struct variants *variants = NEW(arena, struct variants, 1);
  variants->selectors = selectors_of(arena, graph->points_to);
  if (!variants->selectors)
    return variants;
  variants->callee_variants = NEW(arena, const variant_set *, graph->links.count);
  for (du_id link = 0; link < graph->links.count; link++)
    variants->callee_variants[link] =
        match_variants(arena, graph, variants, &graph->links.items[link]);
  return variants;
}
