// Middles, strides, rows, columns and records.
#include <stdio.h>
#include <stdlib.h>

int middle(void) {
  int a[10], total = 0;
  for (int i = 0; i < 10; i++)
    scanf("%d", &a[i]);  // unused: a[4..5]
  for (int i = 0; i < 4; i++)
    total += a[i];
  for (int i = 6; i < 10; i++)
    total -= a[i];
  return total;
}

int slots(void) {
  int a[4];
  for (int i = 0; i < 4; i++)
    scanf("%d", &a[i]);  // unused: a[2]
  return a[0] + a[1] + a[1] + a[3];
}

int every_other(void) {
  int a[10], total = 0;
  for (int i = 0; i < 10; i++)
    scanf("%d", &a[i]);  // unused: a[2*i+1]
  for (int i = 0; i < 10; i += 2)
    total += a[i];
  return total;
}

int pairs(void) {
  int a[10], total = 0;
  for (int i = 0; i < 10; i++)
    scanf("%d", &a[i]);  // used: a*
  for (int i = 0; i < 10; i += 2)
    total += a[i] * a[i + 1];
  return total;
}

int last_pair(void) {
  int a[10], total = 0;
  for (int i = 0; i < 10; i++)
    scanf("%d", &a[i]);  // unused: a[8..9]
  for (int i = 0; i < 8; i += 2)
    total += a[i] * a[i + 1];
  return total;
}

int first_row(void) {
  int t[5][3], total = 0;
  for (int r = 0; r < 5; r++)
    for (int c = 0; c < 3; c++)
      scanf("%d", &t[r][c]);  // unused: t[0]
  for (int r = 1; r < 5; r++)
    for (int c = 0; c < 3; c++)
      total += t[r][c];
  return total;
}

int last_column(int rows) {
  int t[50][4], total = 0;
  for (int r = 0; r < rows; r++)
    for (int c = 0; c < 4; c++)
      scanf("%d", &t[r][c]);  // unused: t[][3]
  for (int c = 0; c < 3; c++)
    for (int r = 0; r < rows; r++)
      total += t[r][c];
  return total;
}

int columns_in_part_of_a_row(int rows, int columns) {
  int t[50][8], total = 0;
  if (columns > 8)
    return 0;
  for (int r = 0; r < rows; r++)
    for (int c = 0; c < columns; c++)
      scanf("%d", &t[r][c]);  // unused: t[][columns-1]
  for (int r = 0; r < rows; r++)
    for (int c = 0; c < columns - 1; c++)
      total += t[r][c];
  return total;
}

int columns_without_a_check(int rows, int columns) {
  int t[50][8], total = 0;
  for (int r = 0; r < rows; r++)
    for (int c = 0; c < columns; c++)
      scanf("%d", &t[r][c]);  // unused: t[0], t[][0]
  for (int r = 1; r < rows; r++)
    for (int c = 1; c < columns; c++)
      total += t[r][c];
  return total;
}

int variable_rows(int rows, int columns) {
  int t[rows][columns], total = 0;
  for (int r = 0; r < rows; r++)
    for (int c = 0; c < columns; c++)
      scanf("%d", &t[r][c]);  // unused: t[rows-1], t[][0]
  for (int r = 0; r < rows - 1; r++)
    for (int c = 1; c < columns; c++)
      total += t[r][c];
  return total;
}

static int sum(const int *v, int n) {
  int total = 0;
  for (int i = 0; i < n; i++)
    total += v[i];
  return total;
}

static void read_row(int *row) {
  for (int i = 0; i < 4; i++)
    scanf("%d", &row[i]);
}

int rows_through_calls(void) {
  int t[5][4], total = 0;
  for (int r = 0; r < 5; r++)
    read_row(t[r]);  // unused: t[][3]
  for (int r = 0; r < 5; r++)
    total += sum(t[r], 3);
  return total;
}

int all_rows_as_one(void) {
  int t[5][4];
  for (int r = 0; r < 5; r++)
    read_row(t[r]);  // used: t*
  return sum(&t[0][0], 20);
}

int flat(void) {
  int m[12], total = 0;
  for (int r = 0; r < 4; r++)
    for (int c = 0; c < 3; c++)
      scanf("%d", &m[r * 3 + c]);  // unused: m[3*i+2]
  for (int r = 0; r < 4; r++)
    for (int c = 0; c < 2; c++)
      total += m[r * 3 + c];
  return total;
}

int rows_of_their_own(int rows, int columns) {
  int **t = malloc(rows * sizeof *t), total = 0;
  for (int r = 0; r < rows; r++) {
    t[r] = malloc(columns * sizeof **t);
    for (int c = 0; c < columns; c++)
      scanf("%d", &t[r][c]);  // unused: t[rows-1]
  }
  for (int r = 0; r < rows - 1; r++)
    total += sum(t[r], columns);
  for (int r = 0; r < rows; r++)
    free(t[r]);
  free(t);
  return total;
}

int rows_that_are_one(int rows, int columns) {
  int **t = malloc(rows * sizeof *t), *shared = malloc(columns * sizeof *shared), total = 0;
  for (int r = 0; r < rows; r++)
    t[r] = shared;
  for (int r = rows - 1; r >= 0; r--)
    for (int c = 0; c < columns; c++)
      scanf("%d", &t[r][c]);  // used: t*
  for (int r = 1; r < rows; r++)
    total += sum(t[r], columns);
  return total;
}

struct point {
  int x, y;
};

int records(int n) {
  struct point points[20];
  int total = 0;
  for (int i = 0; i < n; i++)
    scanf("%d %d", &points[i].x, &points[i].y);  // unused: points[0].x // quiet(follows): points[0].y
  for (int i = 1; i < n; i++)
    total += points[i].x * points[i].y;
  return total;
}

int last_of_many(int n) {
  int a[20], total = 0;
  for (int i = 0; i < n; i++)
    scanf("%d", &a[i]);  // unused: a[0..n-2]
  for (int i = 0; i < n; i++)
    total = 2 * a[i];
  return total;
}

int a_fixed_few_of_many(int n) {
  int a[20];
  for (int i = 0; i < n; i++)
    scanf("%d", &a[i]);  // unused: a[5..n-1]
  return sum(a, 5);
}

// RUN: %check-marks %s
