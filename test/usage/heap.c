// RUN: %check-marks %s
// A block is an output if it can be reached once the function returns.
#include <stdlib.h>

struct node { struct node *next; int key, weight; };

struct node *returned(int key) { // used: key
  struct node *node = calloc(1, sizeof *node);
  node->key = key;
  return node;
}

void linked(struct node *list, int key) { // used: key
  list->next = malloc(sizeof *list);
  list->next->key = key;
}

int freed(int key,
          int weight) { // unused: weight
  struct node *node = malloc(sizeof *node);
  node->key = key;
  node->weight = weight;
  key = node->key;
  free(node);
  return key;
}

int older_block_of_one_site(int n, int key) { // used: key
  struct node *last = NULL, *first = NULL;
  for (int i = 0; i < n; i++) {
    last = calloc(1, sizeof *last);
    if (!first) {
      first = last;
      first->key = key;
    } else {
      last->key = 0;
    }
  }
  last->key = 0;
  return first->key;
}

static struct node *push(struct node *list, int key, int weight) {
  struct node *node = malloc(sizeof *node);
  *node = (struct node){list, key, weight};
  return node;
}
static int sum_keys(const struct node *list) { return list ? list->key + sum_keys(list->next) : 0; }
int list_field(int n, int key, // used: key
               int weight) {   // unused: weight
  struct node *list = NULL;
  while (n--)
    list = push(list, key, weight);
  return sum_keys(list);
}

int grown(int key) { // used: key
  int *keys = malloc(sizeof *keys);
  keys[0] = key;
  keys = realloc(keys, 2 * sizeof *keys);
  return keys[0];
}
