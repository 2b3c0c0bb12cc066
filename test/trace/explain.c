// RUN: %datause explain %s:35 smoker | FileCheck %s --check-prefix BRANCH
// RUN: %datause explain %s:35:20 age | FileCheck %s --check-prefix SHORTEST
// RUN: %datause explain %s:36 seed | FileCheck %s --check-prefix DEAD
// RUN: %datause explain %s:37 limit | FileCheck %s --check-prefix UNSEEN
// RUN: %datause explain %s:38 lost | FileCheck %s --check-prefix ENDS
// RUN: %datause explain %s:46 size | FileCheck %s --check-prefix FOLDED
// RUN: %datause explain %s:34 second | FileCheck %s --check-prefix CALLS
// RUN: %datause explain --format json %s:37 o.limit | FileCheck %s --check-prefix JSON
#include <stdio.h>
#include <stdlib.h>

struct options {
  int seed, limit;
};
void mystery(int);

static int same(int value) { return value; }

static int premium(int age, int smoker) {
  int price = age;
  if (smoker)
    price += 10;
  return price;
}

static void drop_one(int a) {}
static void drop_two(int b) {}
static void drop_three(int c) {}
static void drop_four(int d) {}

int main(int argc, char **argv) {
  struct options o;
  int age, smoker;
  int first = getchar(), second = getchar();
  scanf("%d %d", &age, &smoker);
  o.seed = atoi(argv[1]);
  o.limit = atoi(argv[2]);
  int lost = getchar();
  drop_one(lost);
  drop_two(lost);
  drop_three(lost);
  drop_four(lost);
  printf("%d\n", premium(age, smoker));
  printf("%d\n", age);
  mystery(o.limit);
  enum { LARGE = 3 }; static const int size = LARGE;
  same(second);
  return same(first) + size;
}

// BRANCH: explain.c:35:{{.*}}: used: 'smoker' has an effect, through a branch
// BRANCH: explain.c:43:{{.*}}: directly: 'smoker' is passed to 'premium' as 'smoker'
// BRANCH-NEXT: printf("%d\n", premium(age, smoker));
// BRANCH: explain.c:21:7: directly: 'smoker' decides this branch
// BRANCH: explain.c:22:5: through a branch: the branch decides whether 'price' is set here
// BRANCH: explain.c:23:3: directly: 'price' flows into what 'premium' returns
// BRANCH: explain.c:43:3: directly: the result of 'premium' goes to 'printf', which is an output

// SHORTEST: used: 'age' has an effect, directly
// SHORTEST-NOT: premium
// SHORTEST: explain.c:44:3: directly: 'age' goes to 'printf'

// DEAD: explain.c:36:3: unused: input 'o.seed' has no effect on any output
// DEAD: note: 'o.seed' is never read after this

// UNSEEN: used: 'o.limit' is taken to have an effect, directly
// UNSEEN: explain.c:45:3: directly, assumed: {{.*}} goes to 'mystery', whose code is not seen

// ENDS: unused: local 'lost' has no effect
// ENDS-DAG: 'drop_one' never reads 'a'
// ENDS-DAG: 'drop_two' never reads 'b'
// ENDS-DAG: 'drop_three' never reads 'c'
// ENDS-DAG: 'drop_four' never reads 'd'

// FOLDED: used: 'size' is taken to have an effect
// FOLDED: assumed: it is a constant

// CALLS: unused: local 'second' has no effect
// CALLS: the result of 'same' is dropped here

// JSON: "used": true,
// JSON-NEXT: "via": "data",
// JSON-NEXT: "assumed": true,
// JSON: "line": 45,
