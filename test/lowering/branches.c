// RUN: %datause dump sil %s | FileCheck %s
void yes(void), no(void);
_Noreturn void fail(void);

// CHECK-LABEL: define @short_circuit_branches_directly
// CHECK-NOT:  temporary
// CHECK:      block 2 -> 4 5
// CHECK-NEXT:   prune(n$0, true)
// CHECK-NEXT:   n$1:i32 = *&b
// CHECK-NEXT: block 3 -> 6
// CHECK-NEXT:   prune(n$0, false)
// CHECK-NEXT: block 4 -> 6
// CHECK-NEXT:   prune(n$1, true)
// CHECK-NEXT: block 5 -> 1
// CHECK-NEXT:   prune(n$1, false)
// CHECK-NEXT:   call @yes()
void short_circuit_branches_directly(int a, int b) {
  if (a && !b) {
    yes();
    return;
  }
  no();
}

// CHECK-LABEL: define @omitted_operand_is_evaluated_once
// CHECK:      n$0:i32 = call @next()
// CHECK-NOT:  call
// CHECK:      prune(n$0, true)
// CHECK-NEXT: *&tmp :i32 = n$0
// CHECK:      prune(n$0, false)
// CHECK-NEXT: *&tmp :i32 = 7
int next(void);
int omitted_operand_is_evaluated_once(void) { return next() ?: 7; }

// CHECK-LABEL: define @cases_prune_and_fall_through
// CHECK:      block 0 -> 2 3 5
// CHECK:      block 2 -> 4
// CHECK-NEXT:   prune(eq:i32(n$0, 1), true)
// CHECK-NEXT:   call @yes()
// CHECK-NEXT: block 3 -> 4
// CHECK-NEXT:   prune(mix:i32(n$0, opaque:i32), true)
// CHECK-NEXT: block 4 -> 6
// CHECK-NEXT:   call @no()
// CHECK-NEXT: block 5 -> 6
// CHECK-NEXT:   call @next()
void cases_prune_and_fall_through(int x) {
  switch (x) {
  case 1:
    yes();
  case 2 ... 9:
    no();
    break;
  default:
    next();
  }
}

// CHECK-LABEL: define @constant_condition_keeps_both_edges
// CHECK:      prune(0, true) +configured
// CHECK-NEXT: call @yes()
// CHECK:      prune(0, false) +configured
void constant_condition_keeps_both_edges(void) {
  if (sizeof(char) > 1)
    yes();
}

// CHECK-LABEL: define @idiomatic_loops_have_no_impossible_edge
// CHECK:      block 0 -> 2
// CHECK-NEXT:   call @yes()
// CHECK-NEXT: block 1
// CHECK-NEXT: block 2 -> 2
// CHECK-NEXT:   call @no()
// CHECK-NEXT: end
void idiomatic_loops_have_no_impossible_edge(void) {
  do
    yes();
  while (0);
  while (1)
    no();
}

// CHECK-LABEL: define @continue_runs_the_step
// CHECK:      block 5 -> [[STEP:[0-9]+]]
// CHECK-NEXT:   prune(n$1, true)
// CHECK:      block [[STEP]] -> 2
// CHECK-NEXT:   call @no()
void continue_runs_the_step(int x) {
  for (; next(); no()) {
    if (x)
      continue;
    yes();
  }
}

// CHECK-LABEL: define @noreturn_call_has_no_successor
// CHECK:      block 2{{$}}
// CHECK-NEXT:   prune(n$0, true)
// CHECK-NEXT:   call @fail()
// CHECK-NEXT: block 3 -> 1
void noreturn_call_has_no_successor(int x) {
  if (__builtin_expect(x, 0))
    fail();
}

// CHECK-LABEL: define @computed_goto_reaches_each_taken_label
// CHECK:      block 0 -> [[FIRST:[0-9]+]] [[SECOND:[0-9]+]] {{\[.*\]$}}
// CHECK:      block [[FIRST]] ->
// CHECK-NEXT:   prune(mix:i32([[ADDRESS:n\$[0-9]+]],
// CHECK-NEXT: block [[SECOND]] ->
// CHECK-NEXT:   prune(mix:i32([[ADDRESS]],
void computed_goto_reaches_each_taken_label(int x) {
  static void *const table[] = {&&first, &&second};
  goto *table[x];
first:
  yes();
never_taken:
second:
  no();
}
