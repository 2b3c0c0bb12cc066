// RUN: %datause dump states %s | FileCheck %s
int pick(int test, int base, int spare) {
  int result = spare;
  result = 1;
  if (test)
    result = 2;
  return result + base;
}
// CHECK-LABEL: define @pick
// CHECK: = *&spare {{.*}}&base:U{{.*}} &spare:N
// CHECK: *&result :i32 = 1 {{.*}}&test:U{{.*}} &result:W
// CHECK: *&result :i32 = 2 {{.*}}&base:B
// CHECK: [[BASE:n\$[0-9]+]]:i32 = *&base {{.*}}&base:U
// CHECK-NEXT: *&return {{.*}}[[BASE]]:U
