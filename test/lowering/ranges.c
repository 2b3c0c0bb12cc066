#define TWICE(x) ((x) + (x))
int take(int *);
#line 500 "elsewhere.c"
void f(int *p, int n) {
  int local = TWICE(n);
  if (n > 1)
    p[1] = take(&local);
}

// RUN: %datause dump sil %s | FileCheck %s
// CHECK: file 0 "{{.*}}ranges.c"
// CHECK: define @f [0:4:6-4:6]
// CHECK: parameter &n:i32 [0:4:20-4:20]
// CHECK: n$0:i32 = *&n [0:5:21-5:21]
// CHECK: *&local :i32 = {{.*}} [0:5:7-
// CHECK: prune({{.*}}, true) [0:6:7-6:11]
// CHECK: call @take(&local [0:7:17-7:18]) [0:7:12-7:23]
// CHECK: *index({{.*}} [0:7:5-7:23]

// RUN: printf '\357\273\277int x;\n' > %t.c
// RUN: %datause dump sil %t.c | FileCheck %s --check-prefix=MARK
// MARK: global @x +defined +zeroed [0:1:5-1:5]
