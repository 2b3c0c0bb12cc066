// One argument is assigned to itself, and another lands in a member nobody reads.
class Filter {
public:
  Filter(double gain,
         double bias,    // unused: bias
         double cutoff)  // unused: cutoff
      : gain_(gain), cutoff_(cutoff) {
    bias = bias;
  }
  double apply(double sample) const { return sample * gain_ + bias; }

private:
  double gain_;
  double bias = 0;
  double cutoff_;  // may: *cutoff_
};

// RUN: %check-marks %s
