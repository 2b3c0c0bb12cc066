#include "claims/claim.h"

struct claim *add_claim(struct claims *claims, enum claim_kind kind, const struct place *place,
                        struct du_range range) {
  struct claim claim = {kind,
                        *place,
                        .subject = place_text(claims->arena, claims->graph, place),
                        .range = range,
                        .bits = UINT64_MAX,
                        .passed_on_from = DU_NONE};
  PUSH(claims->arena, claims->all, claim);
  return &LAST(claims->all);
}

enum du_finding_kind finding_kind_of(const struct claims *claims, const struct claim *claim) {
  if (place_is_input(claims->graph, &claim->place))
    return DU_FINDING_INPUT;
  switch (claim->kind) {
  case CLAIM_FRESH_INPUT:
  case CLAIM_COMPUTED_INPUT:
  case CLAIM_INPUT_ELEMENTS:
    return DU_FINDING_INPUT;
  case CLAIM_PARAMETER:
  case CLAIM_PARAMETER_PART:
  case CLAIM_PARAMETER_ELEMENTS:
    return DU_FINDING_PARAMETER;
  case CLAIM_GLOBAL:
    return symbol_at(claims->program, claim->place.symbol)->owner == DU_NONE ? DU_FINDING_GLOBAL
                                                                             : DU_FINDING_LOCAL;
  case CLAIM_LOCAL:
    return DU_FINDING_LOCAL;
  case CLAIM_FIELD:
    break;
  }
  return DU_FINDING_FIELD;
}
