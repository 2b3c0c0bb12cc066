#include "sil/syntax.h"

#include <stddef.h>

enum { ON_DATA = ON_VARIABLE | ON_FIELD | ON_SYMBOL, ON_ANY = ON_DATA | ON_RECORD | ON_INSTR };

const struct flag_word sil_flag_words[] = {
    {"marked", DU_MARKED, ON_ANY},
    {"configured", DU_CONFIGURED, ON_ANY},
    {"imposed", DU_IMPOSED, ON_ANY},
    {"idiom", DU_IDIOM, ON_ANY},
    {"from_macro", DU_FROM_MACRO, ON_INSTR},
    {"set_elsewhere", DU_SET_ELSEWHERE, ON_DATA},
    {"must_use", DU_MUST_USE, ON_INSTR},
    {"acts", DU_ACTS, ON_DATA},
    {"copied", DU_COPIED, ON_VARIABLE},
    {"constant", DU_CONSTANT, ON_DATA},
    {"by_address", DU_BY_ADDRESS, ON_DATA},
    {"internal", DU_INTERNAL, ON_SYMBOL},
    {"names_bits", DU_NAMES_BITS, ON_VARIABLE},
    {"system", DU_SYSTEM, ON_SYMBOL | ON_RECORD},
    {"in_library", DU_IN_LIBRARY, ON_INSTR},
    {"defined", DU_DEFINED, ON_SYMBOL},
    {"deferred", DU_DEFERRED, ON_INSTR},
    {"exposed", DU_EXPOSED, ON_DATA},
    {"exposed", DU_HANDED_OVER, ON_RECORD},
    {"replaceable", DU_REPLACEABLE, ON_SYMBOL},
    {"const_call", DU_CONST_CALL, ON_SYMBOL},
    {"pure_call", DU_PURE_CALL, ON_SYMBOL},
    {"in_header", DU_IN_HEADER, ON_SYMBOL | ON_RECORD},
    {"inline", DU_INLINE, ON_SYMBOL},
    {"casts_listed", DU_CASTS_LISTED, ON_RECORD},
    {"named_unseen", DU_NAMED_UNSEEN, ON_FIELD},
    {"type_tag", DU_TYPE_TAG, ON_SYMBOL},
    {"type_tag", DU_LOADS_TAG, ON_INSTR},
    {"offset_taken", DU_OFFSET_TAKEN, ON_FIELD},
    {"converted", DU_CONVERTED, ON_RECORD},
    {"array", DU_ARRAY, ON_FIELD},
    {"unlisted", DU_UNLISTED, ON_SYMBOL},
    {"recast", DU_RECAST, ON_RECORD},
    {"open_ended", DU_OPEN_ENDED, ON_FIELD},
    {"never_wraps", DU_NEVER_WRAPS, ON_SYMBOL},
    {"may_alias", DU_MAY_ALIAS, ON_RECORD},
    {"owns", DU_OWNS, ON_FIELD},
    {"union", DU_UNION, ON_RECORD},
    {"private", DU_PRIVATE, ON_FIELD},
    {"punned", DU_PUNNED, ON_RECORD},
    {"punned", DU_ADDRESS_CAST, ON_VARIABLE | ON_SYMBOL},
    {"volatile", DU_VOLATILE, ON_INSTR},
    {"partial", DU_PARTIAL, ON_INSTR},
    {"implicit", DU_IMPLICIT, ON_INSTR},
    {"implicit", DU_THIS, ON_VARIABLE},
    {"taken", DU_TAKEN, ON_INSTR},
    {"zeroed", DU_ZEROED, ON_SYMBOL},
    {"input", DU_INPUT, ON_DATA},
    {"logs", DU_LOGS, ON_SYMBOL},
    {NULL, 0, 0},
};

const char *const sil_variable_words[] = {"result_slot",    "parameter", "varargs", "local",
                                          "parameter_copy", "temporary", "result",  NULL};

const char *const sil_expr_words[] = {
    "integer", "opaque", "string", "pure", "variable", "symbol", "field", "index", "cast", "neg",
    "not",     "add",    "sub",    "mul",  "div",      "rem",    "shl",   "shr",   "and",  "or",
    "xor",     "eq",     "ne",     "lt",   "le",       "given",  "mix",   NULL};

const char sil_type_letters[] = "viufpb";
