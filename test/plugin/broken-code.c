// RUN: %clang -fsyntax-only -fplugin=%plugin %s 2>&1 | grep VARIABLE_UNUSED
// RUN: not %clang -fsyntax-only -fplugin=%plugin -DBROKEN %s 2>&1 | FileCheck %s --implicit-check-not=VARIABLE_UNUSED
// CHECK: error: use of undeclared identifier 'missing'
int first(int a, int b) { return a; }

#ifdef BROKEN
int second(void) { return missing; }
#endif
