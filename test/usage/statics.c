// RUN: %check-marks %s
// Unseen code may call the visible functions in any order, and so read a static through them.
#include <stdio.h>
void unseen(void);
void keep(int *);

static int level;
void set_level(int value) { level = value; } // used: value
int get_level(void) { return level; }

static int depth;
void nested(int value) { // used: value
  depth = value;
  unseen();
  depth = 0;
}
int get_depth(void) { return depth; }

static int mode;
void flicker(int value) { // unused: value
  mode = value;
  mode = 0;
}
int get_mode(void) { return mode; }

static double tolerance;
void set_tolerance(double value) { tolerance = value; } // unused: value
double solve(double x) {
  tolerance = 1e-6;
  return x + tolerance;
}

static int reply;
void answer(int value) { reply = value; } // used: value
int ask(void) {
  reply = 0;
  unseen();
  return reply;
}

static int handed;
void hand_out(void) { keep(&handed); }
void set_handed(int value) { handed = value; } // used: value

static int returned;
int *address(void) { return &returned; }
void set_returned(int value) { returned = value; } // used: value

static int listed;
int *const list[] = {&listed};
void set_listed(int value) { listed = value; } // used: value

static struct { int read, unread; } both;
void set_both(int read,
              int unread) { // unused: unread
  both.read = read;
  both.unread = unread;
}
int get_read(void) { return both.read; }

int calls(int step) { // unused: step
  static int count;   // may: count
  count += step;
  return 0;
}
