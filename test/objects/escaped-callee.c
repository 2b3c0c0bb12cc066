// RUN: %check-marks %s
// The call in `run` is bound to `first`, and then its pointer escapes. The summary of `first` grows
// after that, when another caller passes `sum`.
typedef int reader(void);
typedef int step(void *, reader *);
void keep(void *);

static int a, b, c, d, e, f, g, h, i, j, k, l; // used: a, l
void set(int x) { a = b = c = d = e = f = g = h = i = j = k = l = x; } // used: x
static int sum(void) { return a + b + c + d + e + f + g + h + i + j + k + l; }

static int first(void *self, reader *read) {
  keep(self);
  return read();
}
static int run(step *next, reader *read) { return next(next, read); }

int early(reader *read) { return run(first, read); }
int late(int spare) { return first(0, sum); } // unused: spare
