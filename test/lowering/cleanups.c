// RUN: %datause dump sil %s | FileCheck %s --check-prefixes=CHECK,PLAIN
// RUN: %datause dump sil %s -- -fexceptions | FileCheck %s --check-prefix=UNWIND
void release(int *), work(void);
#define SCOPED __attribute__((cleanup(release))) int

// CHECK-LABEL: define @result_is_stored_before_cleanups
// CHECK:      *&return :i32 = n$0
// CHECK-NEXT: call @release(&inner
// CHECK-NEXT: call @release(&outer
// CHECK-NEXT: block 1
int result_is_stored_before_cleanups(void) {
  SCOPED outer = 1;
  SCOPED inner = 2;
  return inner;
}

// CHECK-LABEL: define @goto_runs_only_the_scopes_it_leaves
// CHECK:      prune(n$0, true)
// CHECK-NEXT: call @release(&inner
// CHECK-NEXT: block
// CHECK-NEXT: prune(n$0, false)
// CHECK-NEXT: call @work()
// CHECK-NEXT: call @release(&inner
// CHECK-NEXT: block
// CHECK-NEXT: call @release(&outer
// CHECK-NEXT: end
void goto_runs_only_the_scopes_it_leaves(int x) {
  SCOPED outer = 1;
  {
    SCOPED inner = 2;
    if (x)
      goto out;
    work();
  }
out:;
}

// CHECK-LABEL: define @break_leaves_the_body
// CHECK:      prune(n$0, true)
// CHECK-NEXT: call @release(&each
// CHECK-NEXT: call @work()
void break_leaves_the_body(int x) {
  for (;;) {
    SCOPED each = 1;
    if (x)
      break;
  }
  work();
}

// PLAIN-LABEL: define @exception_runs_cleanups
// PLAIN-NOT:   landing
// UNWIND-LABEL: define @exception_runs_cleanups
// UNWIND:      block 0 -> 4 2
// UNWIND:      block 2 -> 4 3
// UNWIND-NEXT:   call @work()
// UNWIND:      block 4{{$}}
// UNWIND-NEXT:   landing
// UNWIND-NEXT:   call @release(&state
void exception_runs_cleanups(void) {
  SCOPED state = 1;
  work();
  state = 2;
}
