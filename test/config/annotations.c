// The macros of annotations.h name inputs, outputs and logs in the source.
#include "../../include/datause/annotations.h"

DATAUSE_INPUT int read_dial(void);
DATAUSE_LOG void note(const char *name, int value);
DATAUSE_OUTPUT static void probe(int value) {}  // may: value
static void stub(int value) { value++; }  // may: value

struct panel {
  int left, right;
  DATAUSE_OUTPUT int shown;
  int hidden;  // may: hidden
};

int dials(void) {
  struct panel panel;
  panel.left = read_dial();
  panel.right = read_dial();  // unused: panel.right
  return panel.left;
}

void logged(int level) { note("level", level); }  // unused: level

void to_a_probe(int kept,  // used: kept
                int lost) {  // unused: lost
  probe(kept);
  stub(lost);
}

void to_a_field(int kept) {  // used: kept
  struct panel panel;
  panel.shown = kept;
}

static DATAUSE_OUTPUT int last_seen;
void to_variables(int first, int second) {  // used: first, second
  DATAUSE_OUTPUT int watched = first;
  last_seen = second;
}

static int on_event(DATAUSE_INPUT int payload,  // unused: payload
                    int context) {  // quiet(signature): context
  return 0;
}
int (*handler)(int, int) = on_event;

// RUN: %check-marks %s
