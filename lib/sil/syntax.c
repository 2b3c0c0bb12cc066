#include "sil/syntax.h"

#include <stddef.h>

const char *const sil_flag_words[] = {
    "marked",      "configured", "imposed",    "idiom",     "from_macro", "must_use", "acts",
    "copied",      "constant",   "by_address", "internal",  "system",     "defined",  "exposed",
    "replaceable", "const_call", "pure_call",  "in_header", "inline",     "type_tag", "array",
    "open_ended",  "owns",       "private",    "punned",    "volatile",   "partial",  "implicit",
    "taken",       "zeroed",     "input",      "logs",      NULL};

const char *const sil_variable_words[] = {"result_slot",    "parameter", "varargs", "local",
                                          "parameter_copy", "temporary", "result",  NULL};

const char *const sil_expr_words[] = {
    "integer", "opaque", "string", "pure", "variable", "symbol", "field", "index", "cast", "neg",
    "not",     "add",    "sub",    "mul",  "div",      "rem",    "shl",   "shr",   "and",  "or",
    "xor",     "eq",     "ne",     "lt",   "le",       "given",  "mix",   NULL};

const char sil_type_letters[] = "viufpb";
