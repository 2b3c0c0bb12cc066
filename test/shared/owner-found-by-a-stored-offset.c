// The list knows the offset of its links, and the owner is also read as a whole array member.
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct link {
  struct link *next;
};
struct common {
  int id, rank;
};
struct task {
  int cost;
  struct common common;
  struct link link;
  int sizes[2];
};
struct list {
  struct link *first;
  size_t offset;
};
static struct list list = {NULL, offsetof(struct task, link)};

static void *owner(struct link *link) { return (char *)link - list.offset; }

static void show(void) {
  struct task *task = owner(list.first);
  struct common common = task->common;
  printf("%d %d %d\n", *(int *)owner(list.first), common.rank, task->sizes[1]);
}

int main(int argc, char **argv) {
  struct task *task = calloc(1, sizeof *task);
  list.first = &task->link;
  for (int letter; (letter = getopt(argc, argv, "c:r:s:")) != -1;) {
    if (letter == 'c')
      task->cost = atoi(optarg); // used: task->cost
    else if (letter == 'r')
      task->common.rank = atoi(optarg); // used: task->common.rank
    else if (letter == 's')
      task->sizes[1] = atoi(optarg); // used: task->sizes*
  }
  show();
}

// RUN: %check-marks %s
