/*@ requires n >= 0; // as the author knows
    assigns \nothing;
    behavior small:
      assumes n < 5;
      ensures \result >= 0; */
// A plain comment between.
int count_up(int n) {
  int i = 0;
  //@ loop variant n - i;
  while (i < n)
    i++;
  //@ assert i >= 0;
  for (int k = 0; k < 2; k++) i++;
  return i;
}

/*@ predicate even(integer n) = n % 2 == 0; */
static inline int one(void) { return 1; } int two(void) { return one() + 1; }
