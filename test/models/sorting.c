// RUN: %check-marks %s
// RUN: %check-marks %s -O2
// RUN: %check-marks %s -xc++
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct row {
  int key, weight, label;
};

static int by_key(const void *a, const void *b) {
  return ((const struct row *)a)->key - ((const struct row *)b)->key;
}

int fields_stay_apart(int key, int weight, int label) { // unused: weight // used: key, label
  struct row rows[2] = {{0, 0, 0}, {key, weight, label}};
  qsort(rows, 2, sizeof *rows, by_key);
  return rows[0].label;
}

int the_count_decides(size_t n) { // used: n
  struct row rows[2] = {{2, 0, 1}, {1, 0, 2}};
  qsort(rows, n, sizeof *rows, by_key);
  return rows[0].label;
}

void an_order_that_nobody_sees(int key) { // unused: key
  struct row rows[2] = {{0, 0, 0}, {key, 0, 0}};
  qsort(rows, 2, sizeof *rows, by_key);
}

int another_size_is_unseen_code(int weight, size_t size) { // used: weight, size
  struct row rows[2] = {{0, 0, 0}, {1, weight, 0}};
  qsort(rows, 2, size, by_key);
  return rows[0].label;
}

static int by_bytes(const void *a, const void *b) { return memcmp(a, b, sizeof(struct row)); }

int a_comparator_may_read_bytes(int weight) { // used: weight
  struct row rows[2] = {{0, 0, 1}, {0, weight, 2}};
  qsort(rows, 2, sizeof *rows, by_bytes);
  return rows[0].label;
}

static int aloud(const void *a, const void *b) {
  puts("compared");
  return by_key(a, b);
}

void the_keys_decide_how_often_it_compares(int key) { // used: key
  struct row rows[3] = {{0, 0, 0}, {key, 0, 0}, {2, 0, 0}};
  qsort(rows, 3, sizeof *rows, aloud);
}

static int directed(const void *a, const void *b, void *sign) {
  return *(int *)sign * by_key(a, b);
}
static int undirected(const void *a, const void *b, void *sign) { // quiet(signature): sign
  return by_key(a, b);
}

int the_context_is_passed(int sign) { // used: sign
  struct row rows[2] = {{2, 0, 1}, {1, 0, 2}};
  qsort_r(rows, 2, sizeof *rows, directed, &sign);
  return rows[0].label;
}

int the_context_is_ignored(int sign) { // proved: sign
  struct row rows[2] = {{2, 0, 1}, {1, 0, 2}};
  qsort_r(rows, 2, sizeof *rows, undirected, &sign);
  return rows[0].label;
}

int a_search(int sought, int key, int weight, int label, int missing) { // unused: weight // used: sought, key, label, missing
  struct row rows[2] = {{0, 0, 0}, {key, weight, label}}, probe = {sought, 0, 0};
  const struct row *found = (struct row *)bsearch(&probe, rows, 2, sizeof *rows, by_key);
  return found ? found->label : missing;
}

int whether_it_is_found(int sought, int label) { // unused: label // used: sought
  struct row rows[2] = {{0, 0, 0}, {1, 0, label}}, probe = {sought, 0, 0};
  return bsearch(&probe, rows, 2, sizeof *rows, by_key) != NULL;
}

int any_element_may_move_anywhere(void) {
  struct row rows[9];
  int total = 0;
  for (int i = 0; i < 9; i++) {
    scanf("%d", &rows[i].key);    // used: rows*
    scanf("%d", &rows[i].label);  // used: rows*
    scanf("%d", &rows[i].weight); // unused: rows[].weight
  }
  qsort(rows, 9, sizeof *rows, by_key);
  for (int i = 1; i < 8; i++)
    total += rows[i].label;
  return total;
}

static int by_text(const void *a, const void *b) {
  return strcmp(*(char *const *)a, *(char *const *)b);
}

void pointers_move(char first, char late) { // used: first, late
  char one[] = {first, 0}, other[] = "b", *names[] = {one, other};
  qsort(names, 2, sizeof *names, by_text);
  other[0] = late;
  puts(names[0]);
}

void arrays_move(char initial) { // used: initial
  char names[2][4] = {"b", "c"};
  names[1][0] = initial;
  qsort(names, 2, sizeof *names, (int (*)(const void *, const void *))strcmp);
  puts(names[0]);
}
