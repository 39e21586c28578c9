package io.entrain.core.internal.proof.error;

import java.util.function.DoublePredicate;

/** Bisects over the doubles themselves, so that any scale takes at most 64 steps. */
public final class LeastDouble {
  private LeastDouble() {}

  /**
   * Returns the least positive double that passes a monotone test, or the limit if none below does.
   */
  public static double upTo(double limit, DoublePredicate passes) {
    long low = 0;
    long high = Double.doubleToLongBits(limit);
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (passes.test(Double.longBitsToDouble(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Double.longBitsToDouble(high);
  }
}
