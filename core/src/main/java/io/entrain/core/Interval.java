package io.entrain.core;

import io.entrain.core.internal.Text;

/**
 * A closed range of real numbers.
 *
 * @param low the least value
 * @param high the greatest value
 */
public record Interval(double low, double high) {
  /** Checks that the ends are in order. */
  public Interval {
    if (!(low <= high)) {
      throw new InputException(
          "the range " + Text.exact(low) + ":" + Text.exact(high) + " must run from low to high");
    }
  }

  /** Returns whether the value lies in the range. */
  public boolean contains(double value) {
    return low <= value && value <= high;
  }
}
