// A bound in memory may change behind the function's back, and a name may change its value.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct range {
  int first, count;
};
void hook(void);
int shared;
static void reset(void) { shared = 0; }

int unseen_code_moves_the_start(struct range *range) {
  int a[10], total = 0;
  for (int i = 0; i < 10; i++)
    scanf("%d", &a[i]);  // used: a*
  range->first = 1;
  hook();
  for (int i = range->first; i < 10; i++)
    total += a[i];
  return total;
}

int unseen_code_moves_the_end(const struct range *range) {
  int a[100], total = 0;
  for (int i = 0; i < range->count; i++)
    scanf("%d", &a[i]);  // used: a*
  hook();
  for (int i = 0; i < range->count - 1; i++)
    total += a[i];
  return total;
}

int nothing_moves_the_end(const struct range *range) {
  int a[100], total = 0;
  for (int i = 0; i < range->count; i++)
    scanf("%d", &a[i]);  // unused: a[range->count-1]
  for (int i = 0; i < range->count - 1; i++)
    total += a[i];
  return total;
}

int a_callee_sets_a_global(int *first) {
  int a[10], total = 0;
  for (int i = 0; i < 10; i++)
    scanf("%d", &a[i]);  // used: a*
  *first = 1;
  reset();
  for (int i = *first; i < 10; i++)
    total += a[i];
  return total;
}

int changed_before_the_fill(int n) {
  int a[100], total = 0;
  n--;
  for (int i = 0; i < n; i++)
    scanf("%d", &a[i]);  // unused: a[n-1]
  for (int i = 0; i < n - 1; i++)
    total += a[i];
  return total;
}

int other_names_hold_it_for_a_while(int n) {
  int a[1000], total = 0;
  for (int i = 0; i < n; i++)
    scanf("%d", &a[i]);  // unused: a[n-1]
  unsigned char low = n;
  for (int left = n; left > 1; left--)
    total += a[left - 2];
  return total + low;
}

int not_called_by_the_pointer_that_walks_it(int n) {
  int a[n], total = 0;
  for (int *p = a; p < a + n; p++)
    scanf("%d", p);  // unused: a[0]
  for (int i = 1; i < n; i++)
    total += a[i];
  return total;
}

int counted_in_bytes(FILE *file) {
  int a[100], total = 0;
  size_t bytes = fread(a, 1, sizeof a, file);  // used: a[bytes-1]
  for (size_t i = 0; i + 1 < bytes / sizeof *a; i++)
    total += a[i];
  return total;
}

int moved_up_by_one(void) {
  int *a = malloc(9 * sizeof *a), total = 0;
  for (int i = 0; i < 9; i++)
    scanf("%d", &a[i]);  // used: a*
  memmove(a + 1, a, 8 * sizeof *a);  // used: a*
  for (int i = 1; i < 9; i++)
    total += a[i];
  return total;
}

int scaled_in_place(void) {
  int a[10], total = 0;
  for (int i = 0; i < 10; i++)
    scanf("%d", &a[i]);  // unused: a[0]
  for (int i = 0; i < 10; i++)
    a[i] *= 2;
  for (int i = 1; i < 10; i++)
    total += a[i];
  return total;
}

struct list {
  int length, items[100];
};

static void load(struct list *list) {
  scanf("%d", &list->length);
  for (int i = 0; i < list->length; i++)
    scanf("%d", &list->items[i]);
}

int the_helper_reads_the_length(void) {
  struct list list;
  int total = 0;
  load(&list);  // unused: list.items[list.length-1]
  for (int i = 0; i < list.length - 1; i++)
    total += list.items[i];
  return total;
}

// RUN: %check-marks %s
