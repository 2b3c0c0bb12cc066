// RUN: %check-marks %s
// Each callback stores its value where no seen caller reads it. So the value has an effect exactly
// when unseen code can come by the callback's address.
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef void (*setter)(int *out, int value);
struct table {
  long version;
  setter set;
};
void take(setter set);
void take_table(const struct table *table);
void take_number(uintptr_t number);

// Being called keeps a function from being judged by itself.
#define CALL(set) (set)(&(int){0}, 0)

static void kept(int *out, int value) { *out = value; } // proved: value
void keeps(void) {
  struct table local = {1, kept}; // unused: local
  CALL(local.set);
}

static void in_quiet_table(int *out, int value) { *out = value; } // proved: value
static const struct table quiet_table = {1, in_quiet_table};
long reads_beside_the_slot(void) {
  CALL(quiet_table.set);
  return quiet_table.version;
}

static void compared(int *out, int value) { *out = value; } // proved: value
int compares(setter other) {
  CALL(compared);
  return other == compared;
}

static void passed(int *out, int value) { *out = value; } // used: value
static void pass_on(setter set) { take(set); }
void passes(void) {
  CALL(passed);
  pass_on(passed);
}

static void returned(int *out, int value) { *out = value; } // used: value
static setter choose(void) { return returned; }
setter returns(void) {
  CALL(returned);
  return choose();
}

static void left_behind(int *out, int value) { *out = value; } // used: value
void leaves(struct table *table) {
  CALL(left_behind);
  table->set = left_behind;
}

static void on_heap(int *out, int value) { *out = value; } // used: value
struct table *allocates(void) {
  CALL(on_heap);
  struct table *table = malloc(sizeof *table);
  table->set = on_heap;
  return table;
}

static void in_global(int *out, int value) { *out = value; } // used: value
static setter hook;
void sets_hook(void) {
  CALL(in_global);
  hook = in_global;
}
void gives_hook(void) { take(hook); }

static void in_initialiser(int *out, int value) { *out = value; } // used: value
static setter initial = in_initialiser;
void gives_initial(void) {
  CALL(in_initialiser);
  take(initial);
}

static void as_number(int *out, int value) { *out = value; } // used: value
void converts(void) {
  CALL(as_number);
  take_number((uintptr_t)as_number);
}

static void in_union(int *out, int value) { *out = value; } // used: value
void puns(void) {
  CALL(in_union);
  union {
    setter set;
    uintptr_t number;
  } both = {in_union};
  take_number(both.number);
}

static void copied(int *out, int value) { *out = value; } // used: value
void copies(void *buffer) {
  setter set = copied;
  CALL(set);
  memcpy(buffer, &set, sizeof set);
}

static void in_passed_table(int *out, int value) { *out = value; } // used: value
static const struct table passed_table = {1, in_passed_table};
void passes_table(void) {
  CALL(passed_table.set);
  take_table(&passed_table);
}

static void in_visible_table(int *out, int value) { *out = value; } // used: value
const struct table visible_table = {1, in_visible_table};
void runs_visible(void) { CALL(visible_table.set); }

static void in_inner_table(int *out, int value) { *out = value; } // used: value
static const struct table inner = {1, in_inner_table};
static const struct table *const outer[] = {&inner};
void passes_inner(int i) {
  CALL(inner.set);
  take(outer[i]->set);
}

static void in_written_table(int *out, int value) { *out = value; } // used: value
static const struct table written = {1, in_written_table};
static void save(const struct table *table) { fwrite(table, sizeof *table, 1, stdout); }
void writes_table(void) {
  CALL(written.set);
  save(&written);
}

static void in_varargs(int *out, int value) { *out = value; } // used: value
static void take_all(int count, ...) {
  va_list list;
  va_start(list, count);
  while (count--)
    take(va_arg(list, setter));
  va_end(list);
}
void passes_varargs(void) {
  CALL(in_varargs);
  take_all(1, in_varargs);
}

static void from_callback(int *out, int value) { *out = value; } // used: value
static setter factory(void) { return from_callback; }
void take_factory(setter (*make)(void));
void passes_factory(void) {
  CALL(factory());
  take_factory(factory);
}

static void too_deep(int *out, int value) { *out = value; } // used: value
static void dig(setter *****at) { take(*****at); }
void buries(void) {
  setter a = too_deep, *b = &a, **c = &b, ***d = &c, ****e = &d;
  CALL(a);
  dig(&e);
}

static int pending;
static void on_signal(int number) { printf("%d %d\n", number, pending); }
void handler_reads_global(int value) { // used: value
  signal(SIGINT, on_signal);
  pending = value;
  raise(SIGINT);
  pending = 0;
}

static void *work(void *argument) {
  printf("%d\n", *(int *)argument);
  return NULL;
}
void thread_reads_local(int value) { // used: value
  pthread_t thread;
  int shared = value;
  pthread_create(&thread, NULL, work, &shared);
  pthread_join(thread, NULL);
}

int data_through_a_number(int value) { // used: value
  int cell = 0;
  uintptr_t number = (uintptr_t)&cell;
  *(int *)number = value;
  return cell;
}

int data_through_a_copy(int value, int lost) { // used: value // unused: lost
  int cell = 0, other = 0, *from = &cell, *to; // may: other
  memcpy(&to, &from, sizeof to);
  *to = value;
  other = lost;
  return cell;
}
