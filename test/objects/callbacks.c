// RUN: %check-marks %s
// A call through a parameter runs what the callers pass, and is unseen only if one of them is.
#include <stdio.h>

typedef int (*scale)(int value, int factor);
static int keep(int value, int factor) { return value; } // quiet(signature): factor
static int times(int value, int factor) { return value * factor; }

static int apply(scale by, int value, int factor) { return by(value, factor); }
static int forward(scale by, int value, int factor) { return apply(by, value, factor); }
int two_calls_down(int value, int lost) { // proved: lost
  return forward(keep, value, lost);
}

static int apply_any(scale by, int value, int factor) { return by(value, factor); }
int caller_chooses(scale by, int factor) { // used: factor
  return apply_any(by, 1, factor) + apply_any(keep, 1, 2);
}

static int apply_never(scale by, int factor) { return by ? by(1, factor) : 0; }
int no_target_at_all(int factor) { // used: factor
  return apply_never(NULL, factor);
}

struct operations {
  int version;
  scale by;
};
struct device {
  const struct operations *operations;
};
static const struct operations keeping = {1, keep}, multiplying = {2, times};

static int drive(const struct device *device, int factor) {
  return device->operations->version + device->operations->by(1, factor);
}
int through_a_table(int lost) { // proved: lost
  struct device device = {&keeping};
  return drive(&device, lost);
}

static int drive_other(const struct device *device, int factor) {
  return device->operations->by(1, factor);
}
int through_another_table(int factor) { // used: factor
  struct device device = {&multiplying};
  return drive_other(&device, factor);
}

void reconfigure(struct device *device);
static int drive_escaped(const struct device *device, int factor) {
  return device->operations->by(1, factor);
}
int table_may_be_replaced(int factor) { // used: factor
  struct device device = {&keeping};
  reconfigure(&device);
  return drive_escaped(&device, factor);
}

static int swap_then_drive(struct device *a, struct device *b, int factor) {
  a->operations = &multiplying;
  return b->operations->by(1, factor);
}
int replaced_through_an_alias(int factor) { // used: factor
  struct device device = {&keeping};
  return swap_then_drive(&device, &device, factor);
}

static int alternate(scale first, scale second, int depth, int factor) {
  return depth ? alternate(second, first, depth - 1, factor) : first(1, factor);
}
int arrives_by_recursion(int depth, int factor) { // used: factor
  return alternate(keep, times, depth, factor);
}

// A callback that only seen code calls is judged by what those callers need.
struct totals {
  int sum, count;
};
static void add(struct totals *totals, int value, int weight) { // proved: weight
  totals->sum += value;
  totals->count += weight;
}
static void each(void (*visit)(struct totals *, int, int), struct totals *totals, int weight) {
  for (int i = 0; i < 4; i++)
    visit(totals, i, weight);
}
void print_sum(int lost) { // proved: lost
  struct totals totals = {0, 0}; // may: count, totals*
  each(add, &totals, lost);
  printf("%d\n", totals.sum);
}
