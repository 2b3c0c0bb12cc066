// RUN: %check-marks %s -ftrapv
// With -ftrapv, signed overflow aborts.
void scales(int factor,         // used: factor
            int sign,           // used: sign
            int count,          // used: count
            unsigned wraps) {   // unused: wraps
  long product = factor * 4096; // may: product
  product = -sign;
  count++;
  wraps *= 4096;
}
