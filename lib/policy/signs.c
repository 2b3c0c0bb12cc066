/* The rules that go by a sign of intent: on the place that a claim is about, or where its data
 * ends. */
#include "policy/hearing.h"

static enum du_quiet sign_on(const struct hearing *hearing, const struct place *place) {
  const struct claim *claim = hearing->claim;
  const struct graph *graph = hearing->claims->graph;
  enum du_quiet reason =
      claim->kind == CLAIM_PARAMETER
          ? intent_of_parameter(hearing->intent, place->function, place->variable)
          : intent_of_place(hearing->intent, place);
  /* No build needs an input that its code only overwrites. */
  if (reason == DU_LOUD && !is_about_input(claim) && place_intent(graph, place) & DU_SET_ELSEWHERE)
    return DU_QUIET_CONFIGURATION;
  if (reason == DU_LOUD && is_about_variable(claim) && place_intent(graph, place) & DU_ACTS)
    return DU_QUIET_IDIOM;
  bool is_input = is_about_input(claim) || place_is_input(graph, place);
  return is_input && reason == DU_QUIET_SIGNATURE ? DU_LOUD : reason;
}

static enum du_quiet own_sign(const struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  if (is_suppressed(hearing->intent, claim->range))
    return DU_QUIET_SUPPRESSED;
  enum du_quiet reason = sign_on(hearing, &claim->place);
  for (uint32_t i = 0; i < claim->copies.count && reason == DU_LOUD; i++)
    reason = sign_on(hearing, &claim->copies.items[i]);
  return reason == DU_LOUD ? intent_of_alias(hearing->intent, claim) : reason;
}

/* An input is lost even if it ends in a callback that need not take it. */
static enum du_quiet sign_at_end(const struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  bool is_fresh =
      claim->kind == CLAIM_FRESH_INPUT || place_is_input(hearing->claims->graph, &claim->place);
  for (uint32_t i = 0; has_trail(claim) && i < hearing->trail->steps.count; i++) {
    du_id node = hearing->trail->steps.items[i].node;
    enum du_quiet reason =
        is_used(hearing->claims->usage, node) ? DU_LOUD : intent_of_sink(hearing->intent, node);
    if (reason != DU_LOUD && !(reason == DU_QUIET_SIGNATURE && is_fresh))
      return reason;
  }
  return DU_LOUD;
}

void find_signs(struct hearing *hearing) {
  hearing->own_sign = own_sign(hearing);
  hearing->sign_at_end = sign_at_end(hearing);
}

bool has_own_sign(struct hearing *hearing) { return hearing->own_sign == hearing->reason; }

bool has_sign_at_end(struct hearing *hearing) { return hearing->sign_at_end == hearing->reason; }

bool is_excluded_by_config(struct hearing *hearing) {
  const struct claims *claims = hearing->claims;
  return is_left_out(claims->graph->points_to->linkage->config, claims->arena,
                     claims->program->files.items[hearing->claim->range.file],
                     finding_kind_of(claims, hearing->claim));
}

/* Code that never runs is mostly there to be safe, or for other callers. That excuses what only it
 * reads, but not the loss of an input. */
bool serves_dead_code(struct hearing *hearing) {
  const struct claim *claim = hearing->claim;
  uint32_t count = claim->kind == CLAIM_FRESH_INPUT ? claim->starts.count : UINT32_MAX;
  for (uint32_t i = 0; i < count && i < hearing->trail->steps.count; i++)
    if (never_runs(hearing->claims->usage, hearing->trail->steps.items[i].node))
      return true;
  return false;
}
