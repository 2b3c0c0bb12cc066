#include "claims/claims.h"

struct claims claims_of(struct arena *arena, struct arena *stage, struct ranges *ranges) {
  const struct usage *usage = ranges->usage;
  const struct points_to *points_to = usage->graph->points_to;
  const struct du_program *program = points_to->linkage->program;
  struct claims claims = {arena,
                          usage,
                          usage->graph,
                          program,
                          .variable_is_used = NEW(arena, bool *, program->functions.count),
                          .global_is_used = NEW(arena, bool, program->symbols.count)};
  /* Callers first, so that a parameter comes before those that it is passed to. */
  for (uint32_t i = points_to->order.count; i-- > 0;)
    if (is_user_function(&claims, points_to->order.items[i]))
      claim_variables(&claims, points_to->order.items[i]);
  claim_globals_and_fields(&claims);
  struct origin_search origins = origin_search_new(stage, usage);
  const struct settings settings = settings_of(stage, ranges->scratch, &origins);
  claim_inputs(&claims, &settings, &origins);
  claim_settings(&claims, &settings, &origins, ranges->scratch);
  claim_input_elements(&claims, ranges, &origins);
  for (uint32_t i = points_to->order.count; i-- > 0;)
    if (is_user_function(&claims, points_to->order.items[i]))
      claim_parameter_elements(&claims, ranges, points_to->order.items[i]);
  merge_copies(&claims);
  return claims;
}

void find_logged(struct claims *claims, struct trail *trail) {
  for (uint32_t i = 0; claims->graph->points_to->linkage->has_logs && i < claims->all.count; i++) {
    struct claim *claim = &claims->all.items[i];
    if (!has_trail(claim))
      continue;
    follow_trail(trail, &claim->starts);
    claim->hints |= trail_is_logged(trail) ? HINT_LOGGED : 0;
  }
}
