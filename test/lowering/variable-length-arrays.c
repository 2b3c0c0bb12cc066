// RUN: %datause dump sil %s -- --target=x86_64-linux-gnu | FileCheck %s

// CHECK-LABEL: define @size_is_saved_at_the_declaration
// CHECK:      *&tmp :u64 = n$0
// CHECK:      call unknown(mul:u64(n$1, 4:u64))
// CHECK-NEXT: enter &row
// CHECK-NEXT: *&n :u64 = 0:u64
// CHECK-NEXT: n$2:u64 = *&tmp
// CHECK-NEXT: *&return :u64 = mul:u64(n$2, 4:u64)
unsigned long size_is_saved_at_the_declaration(unsigned long n) {
  int row[n];
  n = 0;
  return sizeof row;
}

// CHECK-LABEL: define @index_is_scaled_by_the_saved_size
// CHECK-NOT: call
// CHECK:     n$3:u64 = *&tmp
// CHECK:     *&return :p64 = index(n$1, mul:i64(n$2, cast:i64(mul:u64(n$3, 2:u64))), 1)
short *index_is_scaled_by_the_saved_size(unsigned long n, short (*rows)[n], long i) {
  return rows[i];
}

// CHECK-LABEL: define @typedef_evaluates_its_bound_once
// CHECK:     call @length()
// CHECK-NOT: call @length()
// CHECK:     end
int length(void);
void typedef_evaluates_its_bound_once(void) {
  typedef char line[length()];
  line *a, *b;
}

// CHECK-LABEL: define @lost_bound_keeps_its_side_effect
// CHECK: call @length()
void lost_bound_keeps_its_side_effect(int row[length()]) {}
