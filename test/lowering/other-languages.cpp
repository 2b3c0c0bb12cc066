// RUN: %datause dump sil %s -- -x objective-c++ | FileCheck %s --implicit-check-not='define @'

// CHECK-DAG: global @shared +exposed
// CHECK-DAG: function @from_c +exposed
// CHECK-DAG: skipped @"space::free_function {{.*}} "this language is not analysed"
// CHECK-DAG: skipped @"Box::method {{.*}} "this language is not analysed"
// CHECK-DAG: skipped @"generic {{.*}} "this language is not analysed"
extern "C" {
extern int shared;
int from_c(int);
}

namespace space {
int free_function(int ignored_input) { return shared; }
} // namespace space

struct Box {
  int size = from_c(1);
  int method() const { return size; }
};

template <typename T> T generic(T x) { return x; }
