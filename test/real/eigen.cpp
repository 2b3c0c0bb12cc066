// Eigen's templates are the user's own code here, because -I finds them. None is skipped, none is
// warned of, and a value is followed into a matrix that is never read.
// RUN: %exits 1 %datause check --format json %s -- -I/usr/include/eigen3 \
// RUN:   | FileCheck %s --implicit-check-not '"subject":'
// CHECK: "subject": "offset"
// CHECK: "skipped": [],
// CHECK: "functions": {{[0-9]{4},}}
#include <Eigen/Dense>

double fit(const Eigen::MatrixXd &samples, const Eigen::VectorXd &targets, double ridge,
           double offset) {
  const auto size = samples.cols();
  const Eigen::MatrixXd normal =
      samples.transpose() * samples + ridge * Eigen::MatrixXd::Identity(size, size);
  const Eigen::VectorXd weights = normal.ldlt().solve(samples.transpose() * targets);
  Eigen::Vector3d shift(offset, 1, 2);
  shift *= 2;
  return weights.norm();
}
