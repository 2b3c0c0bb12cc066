// RUN: %datause dump sil %s | FileCheck %s
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

// CHECK-DAG: record allocated 32 +casts_listed [
// CHECK-DAG: record passed_here 32 +casts_listed [
// CHECK-DAG: record cast 32 +exposed
// CHECK-DAG: record passed_away {{[0-9]+}} +exposed
// CHECK-DAG: record nested 32 +exposed
// CHECK-DAG: record pointed_to 32 +exposed
// CHECK-DAG: record measured 32 +exposed
// CHECK-DAG: record in_union 32 +exposed
// CHECK-DAG: field arrays.inner 0 16 +array [
// CHECK-DAG: field arrays.single 16 8 +array +open_ended
// CHECK-DAG: field arrays.last 24 16 +array +open_ended
#define RECORD(name)                                                                               \
  struct name {                                                                                    \
    int x;                                                                                         \
  }
RECORD(allocated);
RECORD(passed_here);
RECORD(cast);
RECORD(nested);
RECORD(pointed_to);
RECORD(measured);
RECORD(in_union);
struct passed_away {
  struct nested inside;
  struct pointed_to *behind;
};
union either {
  struct in_union one;
} either;
struct arrays {
  char inner[2], single[1], last[2];
} arrays;

void away(struct passed_away *);
static void here(struct passed_here *p) { p->x = 1; }

size_t uses(struct passed_here *a, struct passed_away *b, struct cast *c) {
  struct allocated *fresh = malloc(sizeof *fresh);
  if (fresh == NULL)
    return 0;
  memset(fresh, 0, sizeof *fresh);
  fresh->x = 1;
  free(fresh);
  here(a);
  away(b);
  return *(char *)c + offsetof(struct measured, x);
}
