#include "numeric/linear.h"

/* Small enough that a factor times any bound of a 64-bit type is still exact. */
#define MAX_FACTOR ((wide)1 << 31)
#define MAX_CONSTANT ((wide)1 << 80)

struct linear linear_constant(wide value) {
  return wide_abs(value) <= MAX_CONSTANT ? (struct linear){.constant = value} : INVALID_LINEAR;
}

static void append(struct linear *form, du_id variable, wide factor) {
  if (!factor)
    return;
  if (form->count == MAX_TERMS || wide_abs(factor) > MAX_FACTOR) {
    form->invalid = true;
    return;
  }
  form->variables[form->count] = variable;
  form->factors[form->count++] = (int64_t)factor;
}

struct linear linear_add(struct linear a, wide factor, struct linear b) {
  if (a.invalid || b.invalid || wide_abs(factor) > MAX_FACTOR)
    return INVALID_LINEAR;
  struct linear sum = linear_constant(a.constant + factor * b.constant);
  for (uint32_t i = 0, k = 0; i < a.count || k < b.count;) {
    bool from_a = i < a.count && (k == b.count || a.variables[i] <= b.variables[k]);
    bool from_b = k < b.count && (i == a.count || b.variables[k] <= a.variables[i]);
    append(&sum, from_a ? a.variables[i] : b.variables[k],
           (from_a ? a.factors[i] : 0) + (from_b ? factor * b.factors[k] : 0));
    i += from_a;
    k += from_b;
  }
  return sum.invalid ? INVALID_LINEAR : sum;
}

struct linear linear_scale(wide factor, struct linear form) {
  return linear_add(linear_constant(0), factor, form);
}

struct linear linear_plus(struct linear form, wide constant) {
  return linear_add(form, 1, linear_constant(constant));
}

struct linear linear_divide(struct linear form, wide divisor) {
  form.constant = floor_divide(form.constant, divisor);
  for (uint32_t i = 0; i < form.count; i++) {
    if (form.factors[i] % divisor)
      return INVALID_LINEAR;
    form.factors[i] = (int64_t)(form.factors[i] / divisor);
  }
  return form;
}

int64_t linear_factor(const struct linear *form, du_id variable) {
  for (uint32_t i = 0; i < form->count; i++)
    if (form->variables[i] == variable)
      return form->factors[i];
  return 0;
}

struct linear linear_without(struct linear form, du_id variable) {
  return linear_add(form, -linear_factor(&form, variable), linear_variable(variable));
}

bool linear_parallel(const struct linear *a, const struct linear *b) {
  struct linear gap = linear_add(*a, -1, *b);
  return linear_is_constant(&gap);
}
