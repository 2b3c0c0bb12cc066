// RUN: %clang -fsyntax-only -fplugin=%plugin %s 2>&1 | FileCheck %s --check-prefix=DEFAULT --implicit-check-not=warning:
// DEFAULT: arguments.c:[[#@LINE+25]]:22: warning: parameter 'forgotten' has no effect on any output [VARIABLE_UNUSED]
// DEFAULT: note:

// RUN: %clang -fsyntax-only -fplugin=%plugin -fplugin-arg-datause-all %s 2>&1 | FileCheck %s --check-prefix=ALL
// ALL: warning: parameter 'forgotten' has no effect on any output [VARIABLE_UNUSED]
// ALL: warning: parameter 'voided' has no effect on any output (quiet: marked) [VARIABLE_UNUSED]

// The compiler's -Werror does not apply, and -w does.
// RUN: %clang -fsyntax-only -Werror -fplugin=%plugin %s 2>&1 | FileCheck %s --check-prefix=DEFAULT
// RUN: %clang -fsyntax-only -w -fplugin=%plugin %s 2>&1 | count 0

// RUN: not %clang -fsyntax-only -fplugin=%plugin -fplugin-arg-datause-werror -fplugin-arg-datause-all %s 2>&1 | FileCheck %s --check-prefix=WERROR
// WERROR: error: parameter 'forgotten'
// WERROR: warning: parameter 'voided'

// RUN: %clang -fsyntax-only -Werror -fplugin=%plugin -fplugin-arg-datause-everything %s 2>&1 | FileCheck %s --check-prefix=UNKNOWN
// UNKNOWN: warning: datause: unknown argument 'everything'; expected 'all', 'werror' or 'emit=FILE'

// RUN: %clang -fsyntax-only -w -fplugin=%plugin -fplugin-arg-datause-emit=%t.sil %s 2>&1 | count 0
// RUN: FileCheck %s --check-prefix=EMIT < %t.sil
// EMIT: define @total

// RUN: not %clang -fsyntax-only -w -fplugin=%plugin -fplugin-arg-datause-emit=%t.missing/unit.sil %s 2>&1 | FileCheck %s --check-prefix=UNWRITABLE
// UNWRITABLE: error: datause: cannot write '{{.*}}unit.sil': No such file or directory

int total(int n, int forgotten, int voided) {
  int copy = forgotten;
  (void)voided;
  copy = n;
  return copy;
}
