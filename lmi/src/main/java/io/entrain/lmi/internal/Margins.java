package io.entrain.lmi.internal;

import java.util.function.DoublePredicate;

/** Turns an estimate of an eigenvalue into a lower bound that a test proves. */
final class Margins {
  /** The largest matrix for which dozens of tests are affordable. */
  static final int MAX_BISECTED = 500;

  private Margins() {}

  /** Returns the first value that is proved, as the margin below the estimate widens. */
  static double lowered(double estimate, double firstMargin, double floor, DoublePredicate proved) {
    double margin = firstMargin;
    while (margin > 0 && estimate - margin > floor) {
      if (proved.test(estimate - margin)) {
        return estimate - margin;
      }
      margin *= margin < 0.01 * Math.abs(estimate) ? 10 : 2;
    }
    return floor;
  }

  /** Raises a proved bound towards one that is too high, if the matrix is small. */
  static double bisected(double proved, double tooHigh, int size, DoublePredicate test) {
    double low = proved;
    double high = tooHigh;
    int halvings = size <= MAX_BISECTED ? 60 : 0;
    for (; halvings > 0 && low < high * (1 - Math.copySign(1e-6, high)); halvings--) {
      double middle = (low + high) / 2;
      if (test.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
