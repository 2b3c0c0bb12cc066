// REQUIRES: other-clang
// RUN: %other-clang -c %s -o %t.without.o
// RUN: %other-clang -c %s -o %t.with.o -fplugin=%plugin -fplugin-arg-datause-werror 2>&1 | FileCheck %s --implicit-check-not=VARIABLE_UNUSED
// RUN: cmp %t.without.o %t.with.o
// CHECK: datause: built for Clang {{[0-9]+}} but loaded into Clang {{[0-9]+}}; nothing is checked
int first(int a, int b) { return a; }
