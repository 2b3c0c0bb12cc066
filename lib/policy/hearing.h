/* One claim before the rules, and the predicates that their table names. */
#ifndef DU_POLICY_HEARING_H
#define DU_POLICY_HEARING_H

#include "claims/trail.h"
#include "policy/intent.h"
#include "policy/policy.h"

/* What the claims that have been judged already stand for. Each entry is a claim. */
struct leaders {
  struct map reached, reached_directly; /* by node */
  struct map lost_inputs;               /* by the node where one is warned of */
  struct map blamers;                   /* by the node that leaves out elements */
  struct text_map by_key;
};

struct hearing {
  const struct claims *claims;
  struct ranges *ranges;
  const struct intent *intent;
  const struct trail *trail; /* the claim's own, unless it is about elements */
  struct leaders leaders;
  const struct claim *claim;
  enum du_quiet own_sign, sign_at_end; /* of intent: on its place, and where its data ends */
  enum du_quiet reason;                /* of the rule at hand */
  du_id leader;                        /* set by a rule that makes it follow another claim */
};

typedef bool rule_predicate(struct hearing *hearing);

/* signs.c */
void find_signs(struct hearing *hearing);
rule_predicate is_excluded_by_config, has_own_sign, has_sign_at_end, serves_dead_code;

/* follows.c */
rule_predicate repeats_setting, carries_lost_data, feeds_lost_input, repeats_variable,
    repeats_elements, repeats_warning;
/* Lets later claims follow this one. `quiet` is its verdict. */
void take_the_lead(struct hearing *hearing, enum du_quiet quiet);

/* idioms.c */
rule_predicate is_logged_result, is_program_name, is_part_of_record, skips_input,
    comes_with_argument, is_last_position, is_rest_of_stream, is_swapped_out, is_spare_copy,
    is_unwanted_out_parameter, is_copied_on, is_sink;

/* elements.c */
rule_predicate is_heading, picks_fields, counts_from_one, bound_suits_another, caller_handles_rest;

#endif
