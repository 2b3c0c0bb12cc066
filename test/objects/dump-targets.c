#include <stdlib.h>

struct node {
  int key;
  struct node *next;
};
typedef int (*measure)(const struct node *node);
void report(int total);

static struct node *make(void) { return malloc(sizeof(struct node)); }
static int key_of(const struct node *node) { return node->key; }
static int length_of(const struct node *node) { return node ? 1 + length_of(node->next) : 0; }
static measure same(measure by) { return by; }

void link_two(measure outside) {
  struct node *head = make();
  head->next = make();
  struct node local;
  struct node **tail = &local.next;
  *tail = head->next;
  measure by = length_of;
  by = key_of;
  report(by(head));
  report(same(key_of)(head) + !same(length_of));
  outside(0);
}

// A block is named by its line, and by the call that returned it. Fields go by name.
// RUN: %datause dump points-to %s | FileCheck %s --check-prefix POINTERS
// POINTERS:      key_of, called by link_two at 23
// POINTERS-NEXT:   11: node -> {heap:10@16}
// POINTERS:      link_two, called by unseen code
// POINTERS-NEXT:   15: outside -> {unseen}
// POINTERS:        17: head->next -> {heap:10@17}
// POINTERS-NEXT:   19: tail -> {link_two::local.next}

// Each mode takes one target from a call.
// RUN: %datause dump callgraph --mode flow-insensitive %s | FileCheck %s --check-prefixes ALL,VARIABLE
// RUN: %datause dump callgraph --mode flow-sensitive %s | FileCheck %s --check-prefixes ALL,POINT
// RUN: %datause dump callgraph %s | FileCheck %s --check-prefixes ALL,CALL
// ALL:      {{^}}key_of:11{{$}}
// ALL:      link_two:15, which unseen code may call
// VARIABLE:   23: -> key_of:11, length_of:12
// POINT:      23: -> key_of:11{{$}}
// CALL:       23: -> key_of:11{{$}}
// ALL-NEXT:   23: -> report (unseen)
// VARIABLE:   24: -> key_of:11, length_of:12
// POINT:      24: -> key_of:11, length_of:12
// CALL:       24: -> key_of:11{{$}}
// ALL:        25: -> unseen code

// RUN: %exits 2 %datause dump callgraph --mode exact %s 2>&1 | FileCheck %s --check-prefix MODE
// MODE: datause: error: unknown mode 'exact'
// RUN: %exits 2 %datause dump cfg --mode flow-sensitive %s 2>&1 | FileCheck %s --check-prefix STAGE
// STAGE: datause: error: --mode is only for points-to and callgraph
