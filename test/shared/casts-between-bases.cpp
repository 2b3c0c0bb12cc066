// Fields are read through a second base, a virtual base, a cross cast and a down cast.
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

struct Root {
  int id = 0;
  virtual ~Root() = default;
};
struct Left : virtual Root {
  int left = 0;
};
struct Right : virtual Root {
  int right = 0;
};
struct Both : Left, Right {
  int own = 0, whole = 0;
};
static Left *left;
static Right *right;

static void show() {
  printf("%d %d\n", right->id, dynamic_cast<Right *>(left)->right);
  printf("%d %d\n", static_cast<Both *>(right)->own, dynamic_cast<Left &>(*right).left);
  printf("%d\n", static_cast<Both *>(dynamic_cast<void *>(right))->whole);
}

int main(int argc, char **argv) {
  auto *both = new Both;
  left = both, right = both;
  for (int letter; (letter = getopt(argc, argv, "i:r:o:l:w:")) != -1;) {
    if (letter == 'i')
      both->id = atoi(optarg); // used: both->id
    else if (letter == 'r')
      both->right = atoi(optarg); // used: both->right
    else if (letter == 'o')
      both->own = atoi(optarg); // used: both->own
    else if (letter == 'l')
      both->left = atoi(optarg); // used: both->left
    else if (letter == 'w')
      both->whole = atoi(optarg); // used: both->whole
  }
  show();
}

// RUN: %check-marks %s
