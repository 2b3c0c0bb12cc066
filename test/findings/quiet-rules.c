// A quiet finding names its rule, and the finding that it follows.
// RUN: %exits 1 %datause check --all %s 2>&1 | FileCheck %s
// RUN: %exits 1 %datause check --all --format json %s > %t.json
// RUN: %python %S/Inputs/leaders.py %t.json | FileCheck %s --check-prefix JSON --match-full-lines
// JSON: spare None None
// JSON-NEXT: twice carries-lost-data spare
// JSON-NEXT: hint marked None

int lose(int value, int spare) {
  int twice = spare * 2;
  // CHECK: :[[@LINE-2]]:25: remark: quiet by the rule 'carries-lost-data': it follows the finding about 'spare' here
  return value + 1;
}

int ignore(int value, int hint) {
  // CHECK: :[[@LINE-1]]:27: remark: quiet by the rule 'marked'{{$}}
  (void)hint;
  return value;
}
