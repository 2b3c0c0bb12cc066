// DEFINE: %{none} = %exits 0 %datause flows %s --expect-none
// DEFINE: %{some} = %exits 1 %datause flows %s --expect-none

// RUN: %{some} --from kept --to fetched && %{none} --from local --to fetched
// RUN: %{some} --from kept --to on_event:putchar
// RUN: %{some} --from stored --to show:putchar && %{none} --from local --to show:putchar
// RUN: %{some} --from parked --to unparked
// RUN: %{none} --from secret --to sink && %{some} --from secret --to leak
// RUN: %{none} --from kept --to local 2>&1 | FileCheck %s
// CHECK: a source reaches 'keep', whose code is not seen
#include <stdio.h>

void keep(int value);
int fetch(void);
void listen_with(void (*callback)(int));

void give(int kept) { keep(kept); }
int take(void) {
  int fetched = fetch();
  return fetched;
}
int twice(int local) { return 2 * local; }

static void on_event(int code) { putchar(code); }
void start(void) { listen_with(on_event); }

struct box {
  int content;
};
void put(struct box *box, int stored) { box->content = stored; }
void show(const struct box *box) { putchar(box->content); }

int *slot;
void park(int parked) { *slot = parked; }
int unpark(void) {
  int unparked = *slot;
  return unparked;
}

int secret(void);
void sink(int), leak(int);
void only_declared(int plain) {
  int value = secret();
  sink(plain);
  leak(value);
}
