// RUN: %datause dump sil %s -- --target=x86_64-linux-gnu | FileCheck %s

// CHECK-LABEL: define @greater_is_less_swapped
// CHECK:      n$0:i32 = *&a
// CHECK-NEXT: n$1:i32 = *&b
// CHECK-NEXT: *&return :i32 = lt:i32(n$1, n$0)
int greater_is_less_swapped(int a, int b) { return a > b; }

// CHECK-LABEL: define @constants_fold_in_their_own_type
// CHECK:      *&wrapped :u8 = 44:u8
// CHECK-NEXT: *&quotient :i32 = -3
// CHECK-NEXT: *&ordered :i32 = 0
// CHECK-NEXT: *&undefined :i32 = div:i32(1, 0)
// CHECK-NEXT: *&named :u64 = 12:u64
enum { FIVE = 5 };
static const int three = 3;
void constants_fold_in_their_own_type(void) {
  unsigned char wrapped = 200 + 100;
  int quotient = -7 / 2, ordered = -1 < 1u, undefined = 1 / 0;
  unsigned long named = sizeof(int) + FIVE + three;
}

// CHECK-LABEL: define @one_constant_operand_does_not_fold
// CHECK: *&return :i32 = mul:i32(n$0, 0)
int one_constant_operand_does_not_fold(int x) { return x * 0; }

// CHECK-LABEL: define @weak_constant_is_loaded
// CHECK: n$0:i32 = *@tunable
__attribute__((weak)) const int tunable = 1;
int weak_constant_is_loaded(void) { return tunable; }

// CHECK-LABEL: define @postfix_yields_the_old_value
// CHECK:      *&x :i32 = add:i32(n$0, 1)
// CHECK-NEXT: *&return :i32 = n$0
int postfix_yields_the_old_value(int x) { return x++; }

// CHECK-LABEL: define @compound_assignment_converts_both_ways
// CHECK: *&c :i8 = cast:i8(mul:f64(cast:f64(n$1), n$0))
void compound_assignment_converts_both_ways(char c, double d) { c *= d; }

// CHECK-LABEL: define @pointers
// CHECK: *&back :p64 = index(n$0, n$1, -4)
// CHECK: *&distance :i64 = div:i64(sub:i64(n$2, n$3), 4:i64)
// CHECK: *&bytes :p64 = n$4
// CHECK: *&number :i64 = cast:i64(n$5)
// CHECK: *&set :u8 = ne:u8(n$6, 0:p64)
// CHECK: *&p :p64 = 0:p64
void pointers(int *p, int *q, int n) {
  int *back = p - n;
  long distance = p - q;
  char *bytes = (char *)p;
  long number = (long)p;
  _Bool set = p;
  p = 0;
}

// CHECK-LABEL: define @bit_field_has_its_own_width
// CHECK:      *field(n$1, flags.level) :u3 = cast:u3(n$0)
// CHECK-NEXT: *&return :u32 = cast:u32(cast:u3(n$0))
struct flags {
  unsigned level : 3;
};
unsigned bit_field_has_its_own_width(struct flags *f, unsigned n) { return f->level = n; }

// CHECK-LABEL: define @lane_store_is_partial
// CHECK: *&v :b128 = mix:b128(n$0, n$1) +partial
// CHECK: *&v :b128 = mix:b128(n$2, n$3) [
typedef int lanes __attribute__((vector_size(16)));
void lane_store_is_partial(lanes v, int i, int x) {
  v[i] = x;
  v = v + v;
}

// CHECK-LABEL: define @complex_half_has_an_address
// CHECK: *index(&z, 1:u64, 8) :f64 = n$0
// CHECK: *&return :f128 = mix:f128(n$1, n$2)
_Complex double complex_half_has_an_address(_Complex double z, double x) {
  __imag__ z = x;
  return z * z;
}

// CHECK-LABEL: define @volatile_and_atomic_accesses
// CHECK: n$1:i32 = *n$0 +volatile
// CHECK: *n$2 :i32 = n$1 +volatile
// CHECK: *n$3 :i32 = 1 [
void volatile_and_atomic_accesses(volatile int *port, _Atomic int *shared, int *plain) {
  *shared = *port;
  *plain = 1;
}
