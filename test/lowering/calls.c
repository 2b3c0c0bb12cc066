// RUN: %datause dump sil %s -- --target=x86_64-linux-gnu | FileCheck %s
#include <stdarg.h>

// CHECK: function @__builtin_popcount +system +const_call

// CHECK-LABEL: define @indirect_call
// CHECK:      n$0:p64 = *&f
// CHECK-NEXT: n$1:i32 = call n$0("text" [{{.*}}], string [
int indirect_call(int (*f)(const char *, const char *)) { return (*f)("text", "a\0b"); }

// CHECK-LABEL: define @variable_arguments_are_one_integer
// CHECK-NEXT: parameter &anchor:i32 +imposed [
// CHECK-NEXT: varargs &"...":u64
// CHECK:      n$0:u64 = *&"..."
// CHECK-NEXT: *&first :u64 = n$0
// CHECK-NEXT: n$1:u64 = *&first
// CHECK-NEXT: *&second :u64 = n$1
// CHECK-NEXT: n$2:u64 = *&second
// CHECK-NEXT: *&second :u64 = mix:u64(n$2, opaque:u64) +partial
// CHECK-NEXT: *&return :f64 = cast:f64(n$2)
double variable_arguments_are_one_integer(int anchor, ...) {
  va_list first, second;
  va_start(first, anchor);
  va_copy(second, first);
  va_end(first);
  return va_arg(second, double);
}

// CHECK-LABEL: define @optimiser_queries_are_opaque
// CHECK:      block 0
// CHECK-NEXT: *&known :i32 = opaque:i32
// CHECK-NEXT: *&size :u64 = opaque:u64
// CHECK-NEXT: block 1
void optimiser_queries_are_opaque(char *p) {
  int known = __builtin_constant_p(1);
  unsigned long size = __builtin_object_size(p++, 0);
}

// CHECK-LABEL: define @other_builtins_are_calls
// CHECK: call @__builtin_popcount(n$0 [{{.*}}])
int other_builtins_are_calls(unsigned x) { return __builtin_popcount(x); }

// CHECK-LABEL: define @dropped_and_required_results
// CHECK: call @plain() [
// CHECK: call @plain() +marked [
// CHECK: call @checked() +must_use [
int plain(void);
__attribute__((warn_unused_result)) int checked(void);
int dropped_and_required_results(void) {
  plain();
  (void)plain();
  return checked();
}
