// RUN: %datause dump sil %s -- -fopenmp | FileCheck %s
// RUN: %datause dump sil %s | FileCheck %s --check-prefix=IGNORED

// CHECK: global @per_thread +internal +defined +exposed
static int per_thread;
#pragma omp threadprivate(per_thread)

// CHECK-LABEL: define @region_is_a_loop
// CHECK-NEXT: parameter &threads:i32 [
// CHECK:      block 0 -> 2
// CHECK-NEXT:   call unknown(&threads [{{[0-9:-]*}}]) [
// CHECK-NEXT:   call unknown()
// CHECK:      block 3 -> 2
// CHECK-NEXT:   *&own :i32 = 1 [
// CHECK:        *&outer :i32 = n$0 +partial
// IGNORED-LABEL: define @region_is_a_loop
// IGNORED-NEXT: parameter &threads:i32 +configured
// IGNORED:      *&outer :i32 = n$0 [
void region_is_a_loop(int threads, int outer) {
#pragma omp parallel num_threads(threads) shared(outer)
  {
    int own = 1;
    outer = own;
  }
}

// CHECK-LABEL: define @barrier_leads_back_to_the_head
// CHECK:      block 3 -> 2 4
// CHECK-NEXT:   *&x :i32 = 1 +partial
// CHECK-NEXT:   call unknown()
// CHECK-NEXT: block 4 -> 2
void barrier_leads_back_to_the_head(int x) {
#pragma omp parallel
  {
    x = 1;
#pragma omp barrier
    x = 2;
  }
}

// CHECK-LABEL: define @task_is_unknown_code
// CHECK: call unknown(&result [{{[0-9:-]*}}], &input [{{[0-9:-]*}}]) [
void task_is_unknown_code(int result, int input, int other) {
#pragma omp task shared(result)
  result = input;
}
