// One caller drops a recursive result, and one parameter only feeds itself.
static long power(long base, int n) {
  if (n == 0)
    return 1;
  return n % 2 ? base * power(base * base, n / 2) : power(base * base, n / 2);
}

long kept(long x, int y) { return power(x, y); }

long dropped(long i,   // unused: i
             int j) {  // unused: j
  long r = power(i, j);
  r = 0;
  return r;
}

struct node { struct node *left, *right; };

int count(const struct node *tree,
          int depth) {  // unused: depth
  if (!tree)
    return 0;
  return 1 + count(tree->left, depth + 1) + count(tree->right, depth + 1);
}

// RUN: %check-marks %s
