// RUN: %datause dump sil %s | FileCheck %s
// RUN: %datause dump sil %s -- -fno-builtin | FileCheck %s
#include <setjmp.h>
void work(void);

// CHECK-LABEL: define @every_call_may_return_to_setjmp
// CHECK:      block 0 -> [[AGAIN:[0-9]+]] 2
// CHECK:      block 2 -> [[AGAIN]] 3
// CHECK-NEXT:   call @{{_?}}setjmp(
// CHECK:      block 4 -> [[AGAIN]] 5
// CHECK-NEXT: block 5 -> [[AGAIN]] 6
// CHECK-NEXT:   call @work()
// CHECK:      block [[AGAIN]] -> 4
void every_call_may_return_to_setjmp(jmp_buf place) {
  setjmp(place);
  work();
}

// CHECK-LABEL: define @other_functions_have_no_such_edges
// CHECK-NEXT: block 0 -> 1 [{{.*}}]{{$}}
void other_functions_have_no_such_edges(void) { work(); }
