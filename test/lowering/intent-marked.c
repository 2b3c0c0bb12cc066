// RUN: %datause dump sil %s | FileCheck %s
#include <assert.h>
#include <errno.h>
#include <stdlib.h>
int effect(int);

// CHECK-DAG: field layout.reserved1 0 32 +marked
// CHECK-DAG: field layout.voided 32 32 +marked
// CHECK-DAG: field layout.reserved_seats 64 32 [
struct layout {
  int reserved1, voided, reserved_seats;
};
void voids_a_field(struct layout *p) { (void)p->voided; }

// CHECK-LABEL: define @names
// CHECK-NEXT: &unused_size:i32 +marked
// CHECK-NEXT: &_:i32 +marked
// CHECK-NEXT: &attribute:i32 +marked
// CHECK-NEXT: &skip:i32 [
// CHECK-NEXT: &Dummy2:i32 +marked
// CHECK-NEXT: &skipped:i32 +marked
// CHECK-NEXT: &junk_mail:i32 [
void names(int unused_size, int _, __attribute__((unused)) int attribute, int skip) {
  int Dummy2, skipped, junk_mail;
}

// CHECK-LABEL: define @statements
// CHECK-NEXT: &cast:i32 +marked
// CHECK-NEXT: &sized:i32 +marked
// CHECK-NEXT: &bare:i32 +marked
// CHECK-NEXT: &itself:i32 +marked
// CHECK-NEXT: &shadow:i32 [
// CHECK-NEXT: &passed:i32 [
// CHECK-NEXT: &asserted:i32 [
int shadow;
void statements(int cast, int sized, int bare, int itself, int shadow, int passed, int asserted) {
  (void)cast;
  (void)sizeof(sized);
  bare;
  itself = itself;
  shadow = shadow;
  (void)effect(passed);
  assert(asserted);
}

// CHECK-LABEL: define @from_macro
// CHECK-NEXT: &imposed:i32 +imposed
// CHECK-NEXT: &chosen:i32 [
// CHECK-NEXT: &tag:p{{[0-9]+}} of empty +imposed
// CHECK:      &hidden:i32 +idiom
// CHECK:      *&hidden :i32 = 1 +from_macro
// CHECK:      *&chosen :i32 = 2 [
struct empty {};
#define DEFINE(parameter, statement)                                                               \
  void from_macro(int imposed, int parameter, struct empty tag) {                                  \
    int hidden;                                                                                    \
    hidden = 1;                                                                                    \
    statement;                                                                                     \
  }
DEFINE(chosen, chosen = 2)

// CHECK-LABEL: define @unevaluated
// CHECK-NEXT: &bound:i32 +idiom
// CHECK-NEXT: &row:p{{[0-9]+}} [
// CHECK-NEXT: &sized:i32 +idiom
// CHECK-NEXT: &never:i32 [
int unevaluated(int bound, int row[bound], int sized, int never) { return *row + sizeof sized; }

// CHECK-LABEL: define @errno_stub
// CHECK-NEXT: &x:i32 +idiom
int errno_stub(int x) {
  errno = ENOSYS;
  return -1;
}

// CHECK-LABEL: define @failing_stub
// CHECK-NEXT: &x:i32 +idiom
void failing_stub(int x) { abort(); }

// CHECK-LABEL: define @not_a_stub
// CHECK-NEXT: &x:i32 [
int not_a_stub(int x) { return shadow; }

// CHECK-LABEL: define @empty_guards
// CHECK: prune(n$0, true) +idiom
// CHECK: prune(n$1, true) [
void empty_guards(int braces, int semicolon) {
  if (braces) {
  }
  if (semicolon)
    ;
}
