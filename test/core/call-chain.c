// Three callers share one helper, and each depends on it differently.
static int blend(int a, int b) { return a * 31 + b; }

int none(int p,    // unused: p
         int q) {  // unused: q
  int r = blend(p, q);
  r = 0;
  return r;
}

int some(int s,  // unused: s
         int t, int u) {
  int first = blend(s, t);  // may: first
  int second = blend(t, u);
  first++;
  return second;
}

int every(int x, int y, int z) { return blend(blend(x, y), z); }

// RUN: %check-marks %s
