// The list holds links, from which the records around them are found.
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct link {
  struct link *next;
};
struct task {
  int cost, age;
  struct link link;
  char name[8];
  int rank;
};
#define CONTAINER(p, member) ((struct task *)((char *)(p) - offsetof(struct task, member)))
static struct link *head;
static char *current;

static void show(void) {
  for (struct link *each = head; each; each = each->next)
    printf("%d\n", CONTAINER(each, link)->cost);
  printf("%d\n", CONTAINER(current, name)->rank);
}

int main(int argc, char **argv) {
  struct task *task = calloc(1, sizeof *task);
  head = &task->link;
  current = task->name;
  for (int letter; (letter = getopt(argc, argv, "c:r:a:")) != -1;) {
    if (letter == 'c')
      task->cost = atoi(optarg); // used: task->cost
    else if (letter == 'r')
      task->rank = atoi(optarg); // used: task->rank
    else if (letter == 'a')
      task->age = atoi(optarg); // unused: task->age
  }
  show();
}

// RUN: %check-marks %s
