#include "policy/hearing.h"

/* The claims that a rule is asked about. */
enum scope {
  VALUES = 1 << CLAIM_FRESH_INPUT | 1 << CLAIM_COMPUTED_INPUT,
  PARAMETERS = 1 << CLAIM_PARAMETER,
  PARTS = 1 << CLAIM_PARAMETER_PART,
  VARIABLES = 1 << CLAIM_GLOBAL | 1 << CLAIM_LOCAL | 1 << CLAIM_FIELD,
  FILLS = 1 << CLAIM_INPUT_ELEMENTS,
  ARRAYS = 1 << CLAIM_PARAMETER_ELEMENTS,
  /* Each of these two takes the place of a claim's kind. */
  FATES = ARRAYS << 1,  /* a setting that usage counts as used */
  LOGGED = ARRAYS << 2, /* data that goes to a log */
  UNUSED = VALUES | PARAMETERS | PARTS | VARIABLES | LOGGED,
  ALL = UNUSED | FILLS | ARRAYS | FATES,
};

struct rule {
  const char *name;
  enum du_quiet reason;
  uint32_t scope;
  rule_predicate *applies;
};

/* The first that applies is the verdict. docs/findings.md says what each means. */
static const struct rule rules[] = {
    {"excluded", DU_QUIET_SUPPRESSED, ALL, is_excluded_by_config},
    {"nolint", DU_QUIET_SUPPRESSED, ALL, has_own_sign},
    {"marked", DU_QUIET_MARKED, ALL, has_own_sign},
    {"imposed-signature", DU_QUIET_SIGNATURE, UNUSED | FATES, has_own_sign},
    {"other-build", DU_QUIET_CONFIGURATION, ALL, has_own_sign},
    {"declared-for-form", DU_QUIET_IDIOM, UNUSED | FATES, has_own_sign},
    {"same-setting", DU_QUIET_FOLLOWS, UNUSED | FATES, repeats_setting},
    {"carries-lost-data", DU_QUIET_FOLLOWS, UNUSED, carries_lost_data},
    {"dead-code", DU_QUIET_CONFIGURATION, UNUSED, serves_dead_code},
    {"ends-at-nolint", DU_QUIET_SUPPRESSED, UNUSED, has_sign_at_end},
    {"ends-marked", DU_QUIET_MARKED, UNUSED, has_sign_at_end},
    {"ends-in-signature", DU_QUIET_SIGNATURE, UNUSED, has_sign_at_end},
    {"ends-in-other-build", DU_QUIET_CONFIGURATION, UNUSED, has_sign_at_end},
    {"ends-in-form", DU_QUIET_IDIOM, UNUSED, has_sign_at_end},
    {"program-name", DU_QUIET_IDIOM, VALUES | LOGGED, is_program_name},
    {"logged-result", DU_QUIET_IDIOM, LOGGED, is_logged_result},
    {"part-of-record", DU_QUIET_IDIOM, VALUES, is_part_of_record},
    {"skipped-text", DU_QUIET_IDIOM, VALUES, skips_input},
    {"passed-by-value", DU_QUIET_IDIOM, VALUES, comes_with_argument},
    {"last-position", DU_QUIET_IDIOM, VALUES, is_last_position},
    {"rest-of-stream", DU_QUIET_IDIOM, VALUES, is_rest_of_stream},
    {"swapped-out", DU_QUIET_IDIOM, VALUES, is_swapped_out},
    {"spare-copy", DU_QUIET_IDIOM, VALUES, is_spare_copy},
    {"out-parameter", DU_QUIET_IDIOM, PARAMETERS, is_unwanted_out_parameter},
    {"copied-with-record", DU_QUIET_IDIOM, PARTS, is_copied_on},
    {"sink", DU_QUIET_IDIOM, VARIABLES, is_sink},
    {"feeds-lost-input", DU_QUIET_FOLLOWS, UNUSED, feeds_lost_input},
    {"same-variable", DU_QUIET_FOLLOWS, UNUSED, repeats_variable},
    {"same-bound", DU_QUIET_FOLLOWS, FILLS | ARRAYS, repeats_elements},
    {"heading", DU_QUIET_IDIOM, FILLS | ARRAYS, is_heading},
    {"picked-fields", DU_QUIET_IDIOM, FILLS, picks_fields},
    {"counts-from-one", DU_QUIET_IDIOM, ARRAYS, counts_from_one},
    {"bound-of-another", DU_QUIET_IDIOM, ARRAYS, bound_suits_another},
    {"caller-reads-rest", DU_QUIET_IDIOM, ARRAYS, caller_handles_rest},
    {"same-place", DU_QUIET_FOLLOWS, ALL, repeats_warning},
};

struct court {
  struct hearing hearing;
  struct trail *trail;
  struct verdict *verdicts;
  bool *is_judged;
  struct map downstream; /* the nodes that computed inputs reach */
};

static enum scope scope_of(const struct claim *claim) {
  if (claim->hints & HINT_HAS_FATE)
    return FATES;
  return claim->hints & HINT_LOGGED ? LOGGED : (enum scope)(1 << claim->kind);
}

static void judge(struct court *court, du_id id) {
  struct hearing *hearing = &court->hearing;
  hearing->claim = &hearing->claims->all.items[id];
  find_signs(hearing);
  struct verdict verdict = {DU_LOUD, NULL, DU_NONE};
  for (const struct rule *rule = rules; rule < rules + LENGTH(rules) && !verdict.rule; rule++) {
    hearing->reason = rule->reason;
    hearing->leader = DU_NONE;
    if (rule->scope & scope_of(hearing->claim) && rule->applies(hearing))
      verdict = (struct verdict){rule->reason, rule->name, hearing->leader};
  }
  take_the_lead(hearing, verdict.quiet);
  if (!is_excluded_by_config(hearing) &&
      is_enabled_reason(hearing->claims->graph->points_to->linkage->config, hearing->claims->arena,
                        hearing->claims->program->files.items[hearing->claim->range.file],
                        verdict.quiet))
    verdict = (struct verdict){DU_LOUD, NULL, DU_NONE};
  court->verdicts[id] = verdict;
  court->is_judged[id] = true;
}

/* A counter or a flag exists for the sake of what its branch guards, and a parameter may only get a
 * lost input. Each lets what it serves go first. */
static bool waits(const struct court *court, const struct claim *claim) {
  for (uint32_t i = 0; claim->kind == CLAIM_LOCAL && i < court->trail->steps.count; i++)
    if (!court->trail->steps.items[i].direct)
      return true;
  return claim->kind == CLAIM_PARAMETER &&
         map_get(&court->downstream, claim->starts.items[0]) != DU_NONE;
}

static void find_downstream(struct court *court, const struct claims *claims) {
  for (uint32_t id = 0; id < claims->all.count; id++) {
    if (claims->all.items[id].kind != CLAIM_COMPUTED_INPUT)
      continue;
    follow_trail(court->trail, &claims->all.items[id].starts);
    for (uint32_t i = 0; i < court->trail->steps.count; i++)
      *map_slot(claims->arena, &court->downstream, court->trail->steps.items[i].node) = id;
  }
}

const struct verdict *judge_claims(const struct claims *claims, struct ranges *ranges,
                                   struct trail *trail) {
  /* The order in which they stand for a slip that several of them share. */
  static const struct {
    enum claim_kind kind;
    bool may_wait;
  } turns[] = {{CLAIM_FRESH_INPUT, false},
               {CLAIM_PARAMETER, true},
               {CLAIM_COMPUTED_INPUT, false},
               {CLAIM_PARAMETER, false},
               {CLAIM_PARAMETER_PART, false},
               {CLAIM_GLOBAL, false},
               {CLAIM_LOCAL, true},
               {CLAIM_LOCAL, false},
               {CLAIM_FIELD, false},
               {CLAIM_INPUT_ELEMENTS, false},
               {CLAIM_PARAMETER_ELEMENTS, false}};
  if (!claims->all.count)
    return NULL;
  const struct intent intent = intent_of(claims);
  struct court court = {{claims, ranges, &intent, trail, .claim = NULL},
                        trail,
                        NEW(claims->arena, struct verdict, claims->all.count),
                        NEW(claims->arena, bool, claims->all.count),
                        {0}};
  find_downstream(&court, claims);
  for (size_t turn = 0; turn < LENGTH(turns); turn++) {
    for (du_id id = 0; id < claims->all.count; id++) {
      const struct claim *claim = &claims->all.items[id];
      if (claim->kind != turns[turn].kind || court.is_judged[id])
        continue;
      if (has_trail(claim))
        follow_trail(trail, &claim->starts);
      if (!turns[turn].may_wait || !waits(&court, claim))
        judge(&court, id);
    }
  }
  return court.verdicts;
}
