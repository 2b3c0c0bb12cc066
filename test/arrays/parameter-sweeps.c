// Two sweeps over an array and its length each miss one end.
double mean(const double *v,  // unused: v[0]
            int n) {
  double sum = 0;
  for (int i = 1; i < n; i++)
    sum += v[i];
  return sum / n;
}

int largest(int n,
            const int w[n]) {  // unused: w[*-1]
  int best = 0;
  for (int i = 0; i < n - 1; i++)
    if (w[i] > best)
      best = w[i];
  return best;
}

// RUN: %check-marks %s
