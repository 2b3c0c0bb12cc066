// The programs of Simon Wehrli's "Static Program Analysis of Data Usage Properties", in C.
#include <stdio.h>

enum { MAX_GRADES = 64 };

static int read_list(int *list) {
  int length = 0;
  while (length < MAX_GRADES && scanf("%d", &list[length]) == 1)
    length++;
  return length;
}

// Code 1. Raising the copy hides that the loop starts late.
void both_bugs(void) {
  int grades[MAX_GRADES], passed = 0;
  int length = read_list(grades);  // unused: grades
  for (int i = 1; i < length; i++) {
    int grade = grades[i];
    if (grade >= 4)
      grade++;
  }
  printf("%d\n", passed);
}

// Code 2
void three_subjects(void) {
  int math, physics, history, passed = 0;
  scanf("%d", &math);  // unused: math
  scanf("%d", &physics);  // used: physics
  scanf("%d", &history);  // unused: history
  if (math >= 4)
    math++;
  if (physics >= 4)
    passed++;
  if (physics >= 4)
    passed++;
  printf("%d\n", passed);
}

// Code 3
void random_accesses(void) {
  int x, y;
  scanf("%d", &x);  // used: x
  scanf("%d", &y);  // unused: y
  int list[] = {1, x, 2, 3, 5, 8, y};
  printf("%d\n", list[2] + list[1] + list[4] + list[0]);
}

// Code 4a
void only_bug_a(void) {
  int grades[MAX_GRADES], passed = 0;
  int length = read_list(grades);  // unused: grades
  for (int i = 0; i < length; i++) {
    int grade = grades[i];
    if (grade >= 4)
      grade++;
  }
  printf("%d\n", passed);
}

// Code 4b
void only_bug_b(void) {
  int grades[MAX_GRADES], passed = 0;
  int length = read_list(grades);  // unused: grades[0]
  for (int i = 1; i < length; i++)
    if (grades[i] >= 4)
      passed++;
  printf("%d\n", passed);
}

void no_bug(void) {
  int grades[MAX_GRADES], passed = 0;
  int length = read_list(grades);  // used: grades*
  for (int i = 0; i < length; i++)
    if (grades[i] >= 4)
      passed++;
  printf("%d\n", passed);
}

// Code 5. The value that is halved is the counter. Unlike in the paper, the last round is followed,
// so the count does have an effect.
int halved(int x,  // unused: x
           int times) {  // used: times
  x = 0;
  for (int i = 0; i < times; i++)
    x = i / 2;
  return x;
}

// Code 6. The paper finds Bugs A and B, and misses C.
void semester(void) {
  int core[MAX_GRADES], minor[MAX_GRADES], total = 0;
  int core_count = read_list(core);  // unused: core
  int minor_count = read_list(minor);  // unused: minor[0], minor[minor_count-1]
  int points = 0;
  for (int i = 0; i < core_count; i++)
    points += core[i] >= 4 ? core[i] - 4 : 2 * (core[i] - 4);
  points = 0;
  for (int i = 1; i < minor_count - 1; i++)
    points += minor[i] - 4;
  total += points;
  printf("%d\n", total >= 0 ? 1 : -1);
}

// RUN: %check-marks %s
