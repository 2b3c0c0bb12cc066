/* The groups among the kinds of expression and of variable. Nothing else leans on their order. */
#ifndef DU_SIL_KINDS_H
#define DU_SIL_KINDS_H

#include "datause/sil.h"

static inline bool is_expr_kind(enum du_expr_kind kind) { return kind <= DU_MIX; }

static inline bool has_id(enum du_expr_kind kind) {
  return kind == DU_PURE || kind == DU_VARIABLE || kind == DU_SYMBOL || kind == DU_FIELD;
}

/* 0, 1 or 2. */
static inline uint32_t operand_count(enum du_expr_kind kind) {
  return kind == DU_INDEX || kind >= DU_ADD ? 2 : kind >= DU_FIELD;
}

static inline bool is_equality(enum du_expr_kind kind) {
  return kind == DU_EQUAL || kind == DU_NOT_EQUAL;
}

static inline bool is_comparison(enum du_expr_kind kind) {
  return is_equality(kind) || kind == DU_LESS || kind == DU_LESS_EQUAL;
}

/* An operator of C, whose result on integers is known. */
static inline bool is_arithmetic(enum du_expr_kind kind) {
  return kind >= DU_CAST && kind <= DU_LESS_EQUAL;
}

/* Negation and complement subtract their operand from a constant, which this gives. */
static inline int minuend_of(enum du_expr_kind kind) { return kind == DU_NEGATE ? 0 : -1; }

static inline bool is_parameter(const struct du_variable *variable) {
  return variable->kind == DU_RESULT_SLOT || variable->kind == DU_PARAMETER ||
         variable->kind == DU_VARARGS;
}

/* Whether the source declares it, as it does not a temporary or a result. */
static inline bool is_declared(const struct du_variable *variable) {
  return variable->kind != DU_TEMPORARY && variable->kind != DU_RESULT &&
         variable->kind != DU_RESULT_SLOT;
}

#endif
