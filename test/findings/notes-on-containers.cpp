// RUN: not %datause check %s | FileCheck %s --implicit-check-not=note: --implicit-check-not=warning:
// A write to a container is one place where data dies, however many of its parts it touches.
#include <list>
#include <map>

int keyed(int key) {
  // CHECK: [[#@LINE+1]]:{{.*}} warning: local 'seen'
  std::map<int, int> seen;
  // CHECK: [[#@LINE+1]]:3: note: 'seen' is never read after this
  seen[key] = 1;
  return key;
}

int linked(int item) {
  // CHECK: [[#@LINE+1]]:{{.*}} warning: local 'items'
  std::list<int> items;
  // CHECK: [[#@LINE+1]]:3: note: 'items' is never read after this
  items.push_back(item);
  return item;
}
