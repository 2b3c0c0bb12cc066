// RUN: %datause dump sil %s | FileCheck %s
void show(const char *), work(void);
#define DROP(...)
#define FORWARD(x) DROP(x)
#define NAME(x) show(#x)
#define KEEP(x) (x)

// CHECK-DAG: field state.member 0 32 +configured
// CHECK-DAG: field state.other 32 32 [
// CHECK-DAG: global @traced +configured +defined
// CHECK-DAG: global @set +set_elsewhere +defined
// CHECK-DAG: global @member +defined
struct state {
  int member, other;
} state;
int traced, set, member;

// CHECK-LABEL: define @mentions
// CHECK-NEXT: &skipped_use:i32 +configured
// CHECK-NEXT: &dropped:i32 +configured
// CHECK-NEXT: &forwarded:i32 +configured
// CHECK-NEXT: &quoted:i32 +configured
// CHECK-NEXT: &pragma:i32 +configured
// CHECK-NEXT: &operator:i32 +configured
// CHECK-NEXT: &unchosen:i32 +configured
// CHECK-NEXT: &kept:i32 [
// CHECK-NEXT: &member:i32 [
// CHECK-NEXT: &commented:i32 [
int mentions(int skipped_use, int dropped, int forwarded, int quoted, int pragma, int operator,
             int unchosen, int kept, int member, int commented) {
#if 0
  set = traced + skipped_use + state.member; /* commented */
#endif
  DROP(1, dropped);
  FORWARD(forwarded);
  NAME(quoted);
#pragma vendor hint(pragma)
  _Pragma("vendor hint(operator)");
  return _Generic(0, int: KEEP(kept), default: unchosen);
}

// CHECK-LABEL: define @same_name_in_another_function
// CHECK-NEXT: &dropped:i32 [
void same_name_in_another_function(int dropped) { work(); }

// CHECK-LABEL: define @two_definitions
// CHECK-NEXT: &in_both:i32 +configured
// CHECK-NEXT: &only_here:i32 [
#if 0
void two_definitions(int in_both) { use(in_both); }
#else
void two_definitions(int in_both, int only_here) { work(); }
#endif

// CHECK-LABEL: define @guards
// CHECK: prune(n$0, true) +configured
// CHECK: prune(n$1, true) +configured
// CHECK: prune(n$2, true) +configured
// CHECK: prune(n$3, true) [
void guards(int a, int b, int c, int d) {
  if (a) {
#if 0
    work();
#endif
  }
  if (b)
    DROP();
  if (c && 0)
    work();
  if (d)
    work();
}
