// After Example 3.3 of Ranganath's thesis on object-flow analysis: what each mode gains.
struct Test {
  Test *bar(Test *q) { return q; }
  void foo(Test *p) {
    Test *v = p;
    v = new Test;
    v->bar(this);
  }
};

int main() {
  Test *b = new Test;
  b->foo(b);
  Test *a = new Test;
  b->bar(a);
}

// With one set for each variable, `v` still holds what it was given first.
// RUN: %datause dump points-to --mode flow-insensitive %s | FileCheck %s --check-prefix VARIABLE
// VARIABLE:      {{^}}Test::bar{{$}}
// VARIABLE-NEXT:   3: this -> {heap:12, heap:6}
// VARIABLE:      {{^}}Test::foo{{$}}
// VARIABLE:        5: v -> {heap:12, heap:6}
// VARIABLE:        7: v -> {heap:12, heap:6}
// VARIABLE:      {{^}}main{{$}}
// VARIABLE:        15: Test::bar() -> {heap:12, heap:14}

// Flow drops the overwritten value, but each call of `bar` gets what any caller passed.
// RUN: %datause dump points-to --mode flow-sensitive %s | FileCheck %s --check-prefix POINT
// POINT:      {{^}}Test::bar{{$}}
// POINT:        3: q -> {heap:12, heap:14}
// POINT:      {{^}}Test::foo{{$}}
// POINT:        5: v -> {heap:12}
// POINT:        7: v -> {heap:6}
// POINT-NEXT:   7: Test::bar() -> {heap:12, heap:14}
// POINT:      {{^}}main{{$}}
// POINT:        15: Test::bar() -> {heap:12, heap:14}

// Context keeps the two calls apart.
// RUN: %datause dump points-to %s > %t
// RUN: %datause dump points-to --mode=context-sensitive %s | cmp %t -
// RUN: FileCheck %s --check-prefix CALL < %t
// CALL:      Test::bar, called by Test::foo at 7
// CALL-NEXT:   3: this -> {heap:6}
// CALL-NEXT:   3: q -> {heap:12}
// CALL:      Test::bar, called by main at 15
// CALL-NEXT:   3: this -> {heap:12}
// CALL-NEXT:   3: q -> {heap:14}
// CALL:      Test::foo, called by main at 13
// CALL:        7: v -> {heap:6}
// CALL-NEXT:   7: Test::bar() -> {heap:12}
// CALL:      main, called by unseen code
// CALL:        15: Test::bar() -> {heap:14}
