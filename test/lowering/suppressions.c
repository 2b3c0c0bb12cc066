int a; // NOLINT
int b; // NOLINT(other, datause)
int c; // NOLINT(other)
// NOLINTNEXTLINE(datause-variable-unused)
int d;
/* NOLINTBEGIN(datause-*) */
int e;
/* NOLINTEND(datause-*) */
const char *f = "// NOLINT";
int g; // NOLINTED
int h; // NOLINT(*)
// NOLINTBEGIN

// RUN: %datause dump sil %s | FileCheck %s --implicit-check-not='suppress ['
// CHECK: suppress [0:1:1-1:1]
// CHECK: suppress [0:2:1-2:1]
// CHECK: suppress [0:5:1-5:1]
// CHECK: suppress [0:6:1-8:1]
// CHECK: suppress [0:11:1-11:1]
