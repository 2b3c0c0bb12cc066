/* A bound on work that can grow faster than its input. It counts steps, never seconds, so that
 * results are the same on every machine. */
#ifndef DU_SUPPORT_BUDGET_H
#define DU_SUPPORT_BUDGET_H

#include <stdbool.h>
#include <stdint.h>

struct budget {
  int64_t steps;
};

/* False once the budget has run out. */
static inline bool spend(struct budget *budget, int64_t steps) {
  budget->steps -= steps;
  return budget->steps >= 0;
}

static inline bool exhausted(const struct budget *budget) { return budget->steps < 0; }

#endif
