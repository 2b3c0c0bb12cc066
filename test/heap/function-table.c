// Every function in the table ignores the tolerance.
static double lower(double a, double b, double tolerance) { return a < b ? a : b; }
static double upper(double a, double b, double tolerance) { return a > b ? a : b; }
static double (*const reducers[])(double, double, double) = {lower, upper};

double reduce(int which, double a, double b,
              double tolerance) {  // proved: tolerance
  return reducers[which & 1](a, b, tolerance);
}

// RUN: %check-marks %s
