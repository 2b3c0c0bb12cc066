// RUN: %exits 1 %datause check %s | FileCheck %s
// RUN: %exits 1 %datause check --format json %s | FileCheck %s --check-prefix JSON

int approve(int employed, int solvent) {
  // CHECK: notes.c:[[@LINE-1]]:17: warning: parameter 'employed'
  if (employed)
    employed = 0;
  // CHECK: notes.c:[[@LINE-2]]:7: note: 'employed' decides this branch
  // CHECK-NEXT: [[@LINE-3]] | if (employed)
  // CHECK-NEXT: | ^~~~~~~~{{$}}
  return solvent;
}

// JSON: "notes": [
// JSON: "file": "{{.*}}notes.c",
// JSON: "line": 6,
// JSON-NEXT: "column": 7,
// JSON-NEXT: "message": "'employed' decides this branch
