#include "policy/policy.h"

#include "policy/idioms.h"
#include "policy/intent.h"
#include "report/notes.h"

#include <inttypes.h>
#include <string.h>

struct policy {
  struct claims *claims;
  struct intent intent;
  struct trail *trail;
  uint8_t *reached;           /* by node: how the data of a reported claim gets there */
  struct map loud_parameters; /* by start: the claim */
  struct text_map lost_variables, lost_settings;
  struct text_map warned; /* by position, kind and subject */
  struct map blamers;     /* by the node that leaves out elements: the first claim that says so */
  struct text_map lost_elements;
};

enum { REACHED = 1, REACHED_DIRECTLY = 2, LOSES_INPUT = 4 };

static bool is_input(const struct claim *claim) {
  return claim->kind == CLAIM_FRESH_INPUT || claim->kind == CLAIM_COMPUTED_INPUT;
}

static enum du_quiet reason_of_copy(const struct policy *policy, const struct claim *claim,
                                    const struct place *place) {
  enum du_quiet reason =
      claim->kind == CLAIM_PARAMETER
          ? intent_of_parameter(&policy->intent, place->function, place->variable)
          : intent_of_place(&policy->intent, place);
  /* No build needs an input that its code only overwrites. */
  if (reason == DU_LOUD && !is_input(claim) &&
      place_intent(policy->claims->graph, place) & DU_SET_ELSEWHERE)
    return DU_QUIET_CONFIGURATION;
  if (reason == DU_LOUD && claim->kind >= CLAIM_GLOBAL &&
      place_intent(policy->claims->graph, place) & DU_ACTS)
    return DU_QUIET_IDIOM;
  return (is_input(claim) || place_is_input(policy->claims->graph, place)) &&
                 reason == DU_QUIET_SIGNATURE
             ? DU_LOUD
             : reason;
}

static enum du_quiet own_reason(const struct policy *policy, const struct claim *claim) {
  if (is_suppressed(&policy->intent, claim->range))
    return DU_QUIET_SUPPRESSED;
  enum du_quiet reason = reason_of_copy(policy, claim, &claim->place);
  for (uint32_t i = 0; i < claim->copies.count && reason == DU_LOUD; i++)
    reason = reason_of_copy(policy, claim, &claim->copies.items[i]);
  return reason == DU_LOUD ? intent_of_alias(&policy->intent, claim) : reason;
}

/* An input is lost even if it ends in a stub, or in a callback that need not take it. */
static enum du_quiet reason_of_sinks(const struct policy *policy, const struct claim *claim) {
  bool is_fresh =
      claim->kind == CLAIM_FRESH_INPUT || place_is_input(policy->claims->graph, &claim->place);
  for (uint32_t i = 0; i < policy->trail->steps.count; i++) {
    du_id node = policy->trail->steps.items[i].node;
    enum du_quiet reason =
        is_used(policy->claims->usage, node) ? DU_LOUD : intent_of_sink(&policy->intent, node);
    if (reason != DU_LOUD && !(reason == DU_QUIET_SIGNATURE && is_fresh))
      return reason;
  }
  return DU_LOUD;
}

/* Two stores of input into one variable that is never used are one slip. */
static bool repeats_lost_variable(struct policy *policy, const struct claim *claim) {
  if (!is_input(claim) || claim->hints & (HINT_OTHERS_USED | HINT_PART_OF_RECORD))
    return false;
  const struct place *place = &claim->place;
  const char *key = arena_format(policy->claims->arena, "%u:%u:%u:%s",
                                 place->symbol == DU_NONE ? place->function : 0, place->variable,
                                 place->symbol, claim->subject);
  du_id *slot = text_map_slot(policy->claims->arena, &policy->lost_variables, key, strlen(key));
  bool repeated = *slot != DU_NONE;
  *slot = 0;
  return repeated;
}

/* Inputs and parameters are lost each in its own right. Anything else that dies together with a
 * reported one only serves it. */
static bool follows(const struct policy *policy, const struct claim *claim) {
  uint8_t how = claim->kind == CLAIM_FRESH_INPUT ? REACHED_DIRECTLY : REACHED;
  uint32_t count =
      claim->kind <= CLAIM_PARAMETER ? claim->starts.count : policy->trail->steps.count;
  for (uint32_t i = 0; i < count && i < policy->trail->steps.count; i++) {
    const struct trail_step *step = &policy->trail->steps.items[i];
    bool shared = claim->kind > CLAIM_COMPUTED_INPUT || step->from == DU_NONE;
    if (shared && policy->reached[step->node] & how)
      return true;
  }
  return false;
}

static void cover_trail(struct policy *policy, const struct claim *claim) {
  for (uint32_t i = 0; i < policy->trail->steps.count; i++) {
    const struct trail_step *step = &policy->trail->steps.items[i];
    if (is_used(policy->claims->usage, step->node))
      continue;
    policy->reached[step->node] |= REACHED | (step->direct ? REACHED_DIRECTLY : 0);
    du_id parameter = claim->kind == CLAIM_COMPUTED_INPUT && claim->quiet == DU_LOUD
                          ? map_get(&policy->loud_parameters, step->node)
                          : DU_NONE;
    if (parameter != DU_NONE)
      policy->claims->all.items[parameter].quiet = DU_QUIET_FOLLOWS;
  }
}

/* Code that never runs is mostly there to be safe, or for other callers. That excuses what only it
 * reads, but not the loss of an input. */
static bool serves_dead_code(const struct policy *policy, const struct claim *claim) {
  uint32_t count = claim->kind == CLAIM_FRESH_INPUT ? claim->starts.count : UINT32_MAX;
  for (uint32_t i = 0;
       policy->claims->usage->never_runs && i < count && i < policy->trail->steps.count; i++)
    if (never_runs(policy->claims->usage, policy->trail->steps.items[i].node))
      return true;
  return false;
}

static du_id *slot_of_setting(struct policy *policy, const struct claim *claim) {
  const char *key = arena_format(policy->claims->arena, "%" PRIx64 ":%" PRIx64,
                                 variable_key(policy->claims->graph, &claim->place), claim->bits);
  return text_map_slot(policy->claims->arena, &policy->lost_settings, key, strlen(key));
}

/* A variable that is ignored is one slip, however many switches and presets set it. */
static bool repeats_lost_setting(struct policy *policy, const struct claim *claim) {
  bool is_variable =
      claim->kind == CLAIM_FIELD || claim->kind == CLAIM_GLOBAL || claim->kind == CLAIM_LOCAL;
  is_variable |= is_input(claim) && !(claim->hints & HINT_SETTING) &&
                 policy->claims->usage->is_held[claim->starts.items[0]];
  return claim->hints & HINT_PASSED_ON || ((claim->hints & HINT_SWITCH || is_variable) &&
                                           *slot_of_setting(policy, claim) != DU_NONE);
}

/* A setter only hands an input on to the field where it is lost. */
static bool leads_to_lost_input(const struct policy *policy, const struct claim *claim) {
  for (uint32_t i = 0; claim->kind == CLAIM_PARAMETER && i < policy->trail->steps.count; i++)
    if (policy->trail->steps.items[i].direct &&
        policy->reached[policy->trail->steps.items[i].node] & LOSES_INPUT)
      return true;
  return false;
}

static enum du_quiet reason_for(struct policy *policy, const struct claim *claim) {
  enum du_quiet reason = own_reason(policy, claim);
  if (reason != DU_LOUD)
    return reason;
  if (repeats_lost_setting(policy, claim))
    return DU_QUIET_FOLLOWS;
  if (claim->hints & HINT_HAS_FATE)
    return DU_LOUD;
  if (follows(policy, claim))
    return DU_QUIET_FOLLOWS;
  reason =
      serves_dead_code(policy, claim) ? DU_QUIET_CONFIGURATION : reason_of_sinks(policy, claim);
  if (reason != DU_LOUD)
    return reason;
  if (is_idiom(policy->claims, claim, policy->trail))
    return DU_QUIET_IDIOM;
  return leads_to_lost_input(policy, claim) || repeats_lost_variable(policy, claim)
             ? DU_QUIET_FOLLOWS
             : DU_LOUD;
}

/* A counter or a flag, which exists for the sake of what its branch guards. */
static bool steers(const struct trail *trail) {
  for (uint32_t i = 0; i < trail->steps.count; i++)
    if (!trail->steps.items[i].direct)
      return true;
  return false;
}

static void decide(struct policy *policy, du_id id) {
  struct claim *claim = &policy->claims->all.items[id];
  claim->hints |= trail_is_logged(policy->trail) ? HINT_LOGGED : 0;
  claim->quiet = reason_for(policy, claim);
  if (is_input(claim) && claim->quiet != DU_QUIET_IDIOM)
    *slot_of_setting(policy, claim) = id;
  if (claim->hints & HINT_HAS_FATE)
    return;
  write_notes(policy->claims, claim, policy->trail);
  if (claim->kind == CLAIM_FRESH_INPUT && claim->quiet == DU_LOUD)
    policy->reached[claim->starts.items[0]] |= LOSES_INPUT;
  /* What the user has silenced must not come back under the name of the next variable. */
  bool covers =
      claim->quiet == DU_LOUD || claim->quiet == DU_QUIET_FOLLOWS ||
      (claim->quiet == DU_QUIET_SUPPRESSED && is_suppressed(&policy->intent, claim->range)) ||
      is_input(claim) || claim->kind == CLAIM_PARAMETER_PART;
  if (covers)
    cover_trail(policy, claim);
  if (claim->quiet == DU_LOUD && claim->kind == CLAIM_PARAMETER)
    *map_slot(policy->claims->arena, &policy->loud_parameters, claim->starts.items[0]) = id;
}

static void decide_kind(struct policy *policy, enum claim_kind kind) {
  id_vector put_off = {0};
  for (du_id id = 0; id < policy->claims->all.count; id++) {
    if (policy->claims->all.items[id].kind != kind)
      continue;
    follow_trail(policy->trail, &policy->claims->all.items[id].starts);
    if (kind == CLAIM_LOCAL && steers(policy->trail))
      PUSH(policy->claims->arena, put_off, id);
    else
      decide(policy, id);
  }
  for (uint32_t i = 0; i < put_off.count; i++) {
    follow_trail(policy->trail, &policy->claims->all.items[put_off.items[i]].starts);
    decide(policy, put_off.items[i]);
  }
}

/* One bound that loses the same part of several fields, copies or parameters in turn is one slip.
 * Two arrays that enter together are lost each in its own right. */
static bool repeats_lost_elements(struct policy *policy, du_id id) {
  struct claims *claims = policy->claims;
  const struct claim *claim = &claims->all.items[id];
  du_id *slot = map_slot(claims->arena, &policy->blamers, claim->blame);
  *slot = *slot == DU_NONE ? id : *slot;
  const struct claim *first = &claims->all.items[*slot];
  const char *key =
      arena_format(claims->arena, "%u:%.*s", claim->blame,
                   (int)(strrchr(claim->subject, ']') - claim->subject), claim->subject);
  slot = text_map_slot(claims->arena, &policy->lost_elements, key, strlen(key));
  bool repeated = *slot != DU_NONE;
  *slot = 0;
  if (claim->kind == CLAIM_INPUT_ELEMENTS)
    return repeated || (first->range.line != claim->range.line && claim->hints & HINT_COPIED);
  return first->kind != claim->kind || first->place.function != claim->place.function;
}

static void decide_elements(struct policy *policy, du_id id) {
  struct claim *claim = &policy->claims->all.items[id];
  claim->quiet = own_reason(policy, claim);
  /* What excuses an object that is never read does not excuse a loop that reads most of it. */
  claim->quiet =
      claim->quiet == DU_QUIET_IDIOM || claim->quiet == DU_QUIET_SIGNATURE ? DU_LOUD : claim->quiet;
  if (repeats_lost_elements(policy, id) && claim->quiet == DU_LOUD)
    claim->quiet = DU_QUIET_FOLLOWS;
  if (claim->quiet == DU_LOUD && is_idiom(policy->claims, claim, NULL))
    claim->quiet = DU_QUIET_IDIOM;
}

/* C's templates are files that are included once for each type, under other names each time. */
static bool repeats_warning(struct policy *policy, const struct claim *claim) {
  const char *key =
      arena_format(policy->claims->arena, "%u:%u:%u:%u:%s", claim->range.file, claim->range.line,
                   claim->range.column, claim->kind, claim->subject);
  du_id *slot = text_map_slot(policy->claims->arena, &policy->warned, key, strlen(key));
  bool repeated = *slot != DU_NONE;
  *slot = 0;
  return repeated;
}

void apply_policy(struct claims *claims) {
  if (!claims->all.count)
    return;
  struct policy policy = {claims, intent_of(claims), trail_new(claims->arena, claims->usage),
                          .reached = NEW(claims->arena, uint8_t, claims->graph->nodes.count)};
  for (enum claim_kind kind = CLAIM_FRESH_INPUT; kind <= CLAIM_FIELD; kind++)
    decide_kind(&policy, kind);
  for (du_id id = 0; id < claims->all.count; id++)
    if (claims->all.items[id].kind > CLAIM_FIELD)
      decide_elements(&policy, id);
  for (du_id id = 0; id < claims->all.count; id++)
    if (claims->all.items[id].quiet == DU_LOUD && repeats_warning(&policy, &claims->all.items[id]))
      claims->all.items[id].quiet = DU_QUIET_FOLLOWS;
}
