package io.entrain.core.internal.check;

/**
 * The lower bound that a multiplier λ gives for one cluster.
 *
 * @param rounding how far the value may be off
 * @param tight whether it shows that nothing is cheaper than the cluster's edits
 */
public record Bound(double lambda, double value, double rounding, boolean tight) {
  /**
   * Returns the other bound if it is higher for certain. A huge λ can be higher by rounding alone.
   */
  public Bound better(Bound other) {
    return other.tight || !(value - rounding > other.value - other.rounding) ? other : this;
  }

  /** Returns whether this is the stated bound, up to rounding. */
  boolean is(double stated) {
    return Double.isFinite(value)
        && (Cost.same(stated, value) || Math.abs(value - stated) <= 2 * rounding);
  }
}
