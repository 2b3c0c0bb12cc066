/* Programs after those of the thesis on call strings and specification inference. */
int increment(int i) { return i + 1; }
int four(void) { return increment(increment(increment(1))); }

int decrement(int i) { return i - 1; }
int upperBound(int n, int upper) {
  int r = n;
  while (r > upper)
    r = decrement(r);
  return r;
}

int fib(int n) {
  if (n < 1)
    return 0;
  if (n == 1)
    return 1;
  return fib(n - 1) + fib(n - 2);
}
int seventh(void) { return fib(7); }

int mccarthy(int a) {
  if (a > 100)
    return a - 10;
  return mccarthy(mccarthy(a + 11));
}

int helper(int i) {
  if (i < -5)
    return helper(i + 1);
  if (i > 5)
    return helper(i - 1);
  return i;
}
int with_four(void) { return helper(4); }
int with_any(int i) { return helper(i); }

int ackermann(int x, int y) {
  if (x <= 0)
    return y + 1;
  if (y <= 0)
    return ackermann(x - 1, 1);
  return ackermann(x - 1, ackermann(x, y - 1));
}

int baz(int x) { return x + 1; }
int foo(int b);
int bar(int z) { return z == 21 ? baz(z) : foo(10); }
int foo(int b) { return b > 20 ? bar(21) : baz(b); }

int twice(int i) {
  int left = i, r = 0;
  while (left > 0) {
    r += 2;
    left--;
  }
  return r;
}
int ten(void) { return twice(5); }

int exp_by_squaring(int x, int n) {
  if (n < 0)
    return exp_by_squaring(1 / x, -n);
  if (n == 0)
    return 1;
  if (n == 1)
    return x;
  if (n / 2 * 2 == n)
    return exp_by_squaring(x * x, n / 2);
  return exp_by_squaring(x * x, (n - 1) / 2) * x;
}
int power(int x, int y) { return exp_by_squaring(x, y); }
