// RUN: %check-marks %s
// The third axis is computed and then left out of the distance.
double distance2(double ax, double ay,
                 double az) {  // unused: az
  double d[3] = {ax, ay, az};  // may: d[2]
  double sum = 0;
  for (int k = 0; k < 2; k++)
    sum += d[k] * d[k];
  return sum;
}
