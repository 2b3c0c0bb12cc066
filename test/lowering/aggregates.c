// RUN: %datause dump sil %s -- --target=x86_64-linux-gnu | FileCheck %s
struct pair {
  int a, b;
};
struct box {
  struct pair corner;
  char name[4];
};
#define EIGHT(p) p##0, p##1, p##2, p##3, p##4, p##5, p##6, p##7
// CHECK: record wide 520 +exposed
struct wide {
  char EIGHT(a), EIGHT(b), EIGHT(c), EIGHT(d), EIGHT(e), EIGHT(f), EIGHT(g), EIGHT(h), last;
};

// CHECK-LABEL: define @copy_loads_every_leaf_first
// CHECK:      n$2:i32 = *field(field(n$0, box.corner), pair.a) +implicit
// CHECK-NEXT: n$3:i32 = *field(field(n$0, box.corner), pair.b) +implicit
// CHECK-NEXT: n$4:b32 = *field(n$0, box.name) +implicit
// CHECK-NEXT: *field(field(n$1, box.corner), pair.a) :i32 = n$2 +implicit
// CHECK-NEXT: *field(field(n$1, box.corner), pair.b) :i32 = n$3 +implicit
// CHECK-NEXT: *field(n$1, box.name) :b32 = n$4 +implicit
void copy_loads_every_leaf_first(struct box *to, struct box *from) { *to = *from; }

// CHECK-LABEL: define @wide_copy_is_one_store
// CHECK:      n$2:b520 = *n$0 +implicit
// CHECK-NEXT: *n$1 :b520 = n$2 +implicit
void wide_copy_is_one_store(struct wide *to, struct wide *from) { *to = *from; }

// CHECK-LABEL: define @echo
// CHECK-NEXT: result_slot &return:p64 of pair
// CHECK-NEXT: parameter &p:p64 of pair +by_address
// CHECK-NEXT: parameter_copy &p#2:b64 of pair
// CHECK:      *field(&p#2, pair.b) :i32 = n$2 +implicit
// CHECK-NEXT: n$3:p64 = *&return
// CHECK:      *field(n$3, pair.b) :i32 = n$5 +implicit
struct pair echo(struct pair p) { return p; }

// CHECK-LABEL: define @caller_passes_fresh_temporaries
// CHECK:      *field(&[[ARGUMENT:tmp(#3)?]], pair.b) :i32 = n$2 +implicit
// CHECK-NEXT: call @echo(&[[RESULT:tmp#[34]]] [{{.*}}], &[[ARGUMENT]] [
// CHECK-NEXT: n$3:i32 = *field(&[[RESULT]], pair.a)
int caller_passes_fresh_temporaries(struct pair *p) { return echo(*p).a; }

// CHECK-LABEL: define @only_gaps_are_zeroed
// CHECK:      block 0
// CHECK-NEXT: enter &unset
// CHECK-NEXT: *field(&full, pair.a) :i32 = 1
// CHECK-NEXT: *field(&full, pair.b) :i32 = 2
// CHECK-NEXT: *&half :b64 = 0 +implicit
// CHECK-NEXT: *field(&half, pair.b) :i32 = 3
// CHECK-NEXT: *&row :b128 = 0 +implicit
// CHECK-NEXT: *index(&row, 2:u64, 4) :i32 = 4
// CHECK-NEXT: block 1
void only_gaps_are_zeroed(void) {
  struct pair unset, full = {1, 2}, half = {.b = 3};
  int row[4] = {[2] = 4};
}

// CHECK-LABEL: define @literal_is_read_before_its_target_is_written
// CHECK: n$0:i32 = *field(&p, pair.b)
// CHECK: n$1:i32 = *field(&p, pair.a)
// CHECK: *field(&p, pair.a) :i32 = n$2
void literal_is_read_before_its_target_is_written(void) {
  struct pair p;
  p = (struct pair){p.b, p.a};
}

// CHECK-LABEL: define @later_designator_updates_a_copy
// CHECK:      *field(field(&b, box.corner), pair.b) :i32 = n$2 +implicit
// CHECK-NEXT: *field(field(&b, box.corner), pair.a) :i32 = 9
// CHECK-NEXT: block 1
void later_designator_updates_a_copy(struct pair *p) {
  struct box b = {.corner = *p, .corner.a = 9};
}

// CHECK-LABEL: define @only_a_constant_table_is_one_store
// CHECK:      block 0
// CHECK-NEXT: *&constant :b520 = opaque:b520
// CHECK-NEXT: *index(&varying, 0:u64, 1) :i8 = 1:i8
// CHECK:      *index(&varying, 64:u64, 1) :i8 = n$0
void only_a_constant_table_is_one_store(char x) {
  char constant[] = {[0 ... 64] = 1};
  char varying[] = {[0 ... 63] = 1, x};
}
