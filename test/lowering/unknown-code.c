// RUN: %datause dump sil %s -- --target=x86_64-linux-gnu -fblocks | FileCheck %s

// CHECK-DAG: global @named_in_file +internal +defined +exposed
// CHECK-DAG: global @named_in_function +internal +defined +exposed
// CHECK-DAG: global @not_named +internal +defined +zeroed [
static int named_in_file, named_in_function, not_named;
__asm__(".quad named_in_file");

// CHECK-LABEL: define @assembly_operands
// CHECK:      n$0:i32 = *&both
// CHECK-NEXT: n$1:i32 = *&in
// CHECK-NEXT: n$2:u64 = call unknown(n$0 [{{.*}}], &memory [{{.*}}], n$1 [{{.*}}])
// CHECK-NEXT: *&out :i32 = cast:i32(n$2)
// CHECK-NEXT: *&both :i32 = cast:i32(n$2)
void assembly_operands(int out, int both, int memory, int in) {
  __asm__("incl named_in_function(%%rip)" : "=r"(out), "+r"(both), "=m"(memory) : "r"(in));
}

// CHECK-LABEL: define @assembly_may_jump
// CHECK:      block 0 -> 3 2
// CHECK:      block 3 ->
// CHECK-NEXT:   *&return :i32 = 1
int assembly_may_jump(void) {
  __asm__ goto("jmp %l0" : : : : away);
  return 0;
away:
  return 1;
}

// CHECK-LABEL: define @naked_function_uses_its_parameters
// CHECK: call unknown(&a [{{.*}}], &b [
__attribute__((naked)) void naked_function_uses_its_parameters(int a, int b) { __asm__("ret"); }

// CHECK-LABEL: define @atomic_builtins
// CHECK: call unknown(n$0 [{{.*}}], 5 [{{.*}}], n$1 [{{.*}}])
// CHECK: call unknown(n$3 [{{.*}}], n$4 [{{.*}}])
void atomic_builtins(int *p, int x) {
  __atomic_fetch_add(p, x, __ATOMIC_SEQ_CST);
  __sync_fetch_and_add(p, x);
}

// CHECK-LABEL: define @block_is_given_what_it_captures
// CHECK: n$0:p64 = call unknown(&captured [{{[0-9:-]*}}]) [
void block_is_given_what_it_captures(int captured, int other) {
  int (^get)(void) = ^{
    return captured;
  };
}
