// RUN: rm -rf %t && split-file %s %t
// RUN: %datause dump sil %t/main.c -- --target=x86_64-linux-gnu -fwrapv -isystem %t/system > %t/sil
// RUN: FileCheck %s < %t/sil
// RUN: FileCheck %s --check-prefix=BODIES --implicit-check-not='define @' < %t/sil
// RUN: %datause dump sil %t/main.c -- -isystem %t/system | grep '@no_result +never_wraps'

// CHECK-DAG: global @plain +internal +defined +zeroed [
// CHECK-DAG: global @kept +internal +defined +exposed +zeroed [
// CHECK-DAG: global @port +internal +defined +exposed +zeroed [
// CHECK-DAG: global @limit +constant +defined [
// CHECK-DAG: global @elsewhere [
// CHECK-DAG: global @calls in @caller +internal +defined +zeroed [
// CHECK-DAG: function @target +internal +exposed [
// CHECK-DAG: function @weak +replaceable [
// CHECK-DAG: function @inline_only +replaceable [
// CHECK-DAG: function @inline_emitted [
// CHECK-DAG: function @from_header +internal +in_header [
// CHECK-DAG: function @by_value +const_call [
// CHECK-DAG: function @by_address +pure_call [
// CHECK-DAG: function @no_result [
// CHECK-DAG: function @label as "relabelled" [
// CHECK-DAG: function @variant +system [
// CHECK-DAG: function @wrapper +system +in_header [

// CHECK-DAG: reference @table 64 @weak
// CHECK-DAG: reference @table 192 @target
// CHECK-DAG: reference @indirect 0 @literal
// CHECK-DAG: reference @literal 0 @plain
// CHECK-DAG: global @fixed_address +internal +defined +exposed [

// BODIES-DAG: define @from_header
// BODIES-DAG: define @target
// BODIES-DAG: define @weak
// BODIES-DAG: define @inline_only
// BODIES-DAG: define @inline_emitted
// BODIES-DAG: define @caller
// BODIES-DAG: define @reached

//--- system/library.h
int variant(void) __asm__("variant_v2");
static inline int reached(void) { return 1; }
static inline int not_reached(void) { return 2; }
extern inline __attribute__((gnu_inline)) int wrapper(void) { return 3; }

//--- own.h
static inline void from_header(void) {}

//--- main.c
#include "own.h"
#include <library.h>

static int plain;
__attribute__((used)) static int kept;
static volatile int port;
const int limit = 1;
extern int elsewhere;

static void target(void) {}
void alias(void) __attribute__((alias("target")));
__attribute__((weak)) void weak(void) {}
inline void inline_only(void) {}
extern inline void inline_emitted(void) {}

struct entry {
  long key;
  void (*run)(void);
};
static struct entry table[] = {{1, weak}, {2, target}};
static int **indirect = (int *[]){&plain};
static int *fixed_address = (int *)0x4000;

__attribute__((const)) int by_value(int), by_address(struct entry);
__attribute__((pure)) void no_result(void);
int relabelled(void) __asm__("label");

int caller(void) {
  static int calls;
  no_result();
  return by_value(elsewhere) + by_address(table[0]) + relabelled() + variant() + reached() +
         wrapper();
}
