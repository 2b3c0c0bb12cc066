// The two pointers may be the same, so the first store can be read back.
int exchange(int *a, int *b, int first,  // used: first
             int second) {  // unused: second
  int scratch;  // may: scratch
  int *p = &scratch;  // may: p, *p
  *p = second;
  *a = first;
  int seen = *b;
  *a = 0;
  return seen;
}

// RUN: %check-marks %s
