// RUN: %check-marks %s
// A pointer that ten functions take first is a context, which one of them may have no use for. That
// excuses no other parameter, and no function that reads it in vain.
struct vm { int cells[8]; };

int first(struct vm *vm) { return vm->cells[0]; }
int second(struct vm *vm) { return vm->cells[1]; }
int third(struct vm *vm) { return vm->cells[2]; }
int fourth(struct vm *vm) { return vm->cells[3]; }
int fifth(struct vm *vm) { return vm->cells[4]; }
int sixth(struct vm *vm) { return vm->cells[5]; }

int twice(struct vm *vm, int n) { return 2 * n; }             // quiet(signature): vm
int more(struct vm *vm, int n) { return twice(vm, n) + 1; }   // quiet(signature): vm
int last(int n, struct vm *vm) { return n + 1; }              // unused: vm
int other(struct vm *spare, int n) { return n + 2; }          // unused: spare
int sized(struct vm *vm, int size) { return vm->cells[6]; }   // unused: size

int lost(struct vm *vm, int n) { // unused: vm
  int total = vm->cells[7];
  total = n;
  return total;
}
