/* Not analysed: a verifier must prove these from the inferred contracts alone. */
void caller(int a, int b) {
  int r = increment(a);
  //@ assert r == a + 1;
  r = four();
  //@ assert r == 4;
  r = upperBound(a, b);
  //@ assert r <= b;
  r = fib(a);
  //@ assert r >= 0;
  r = fib(7);
  //@ assert r == 13;
  r = mccarthy(a);
  //@ assert 91 <= r && a - r <= 10;
  r = with_four();
  //@ assert r == 4;
  r = with_any(a);
  //@ assert -5 <= r <= 5;
  r = ackermann(a, b);
  //@ assert r - b >= 1;
}
