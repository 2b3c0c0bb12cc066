// The C library hands back a pointer that it was given before the store.
#include <pthread.h>
#include <search.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct local {
  int indent;
};
struct entry_data {
  int weight;
};
struct node {
  int key, colour;
};
static pthread_key_t key;
static void *root;

static int by_key(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }

static void show(void) {
  int wanted = 0;
  printf("%d\n", ((struct local *)pthread_getspecific(key))->indent);
  printf("%d\n", ((struct entry_data *)hsearch((ENTRY){"a", NULL}, FIND)->data)->weight);
  printf("%d\n", (*(struct node **)tfind(&wanted, &root, by_key))->colour);
}

int main(int argc, char **argv) {
  static struct local local;
  static struct entry_data data;
  static struct node node;
  pthread_key_create(&key, NULL);
  pthread_setspecific(key, &local);
  hcreate(4);
  hsearch((ENTRY){"a", &data}, ENTER);
  tsearch(&node.key, &root, by_key);
  for (int letter; (letter = getopt(argc, argv, "i:w:c:")) != -1;) {
    if (letter == 'i')
      local.indent = atoi(optarg); // used: local.indent
    else if (letter == 'w')
      data.weight = atoi(optarg); // used: data.weight
    else if (letter == 'c')
      node.colour = atoi(optarg); // used: node.colour
  }
  show();
}

// RUN: %check-marks %s
