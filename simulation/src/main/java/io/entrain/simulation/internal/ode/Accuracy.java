package io.entrain.simulation.internal.ode;

/**
 * The local errors at which a method aims, and the larger ones at which it rejects a step.
 *
 * <p>The aim applies to a mean over all values, and the limit to each. Kinks such as Chua's spoil
 * the order for one value at a time, and in a large network at every step; the gap between aim and
 * limit lets them pass at little cost.
 */
public record Accuracy(double aim, double limit, double tangentAim, double tangentLimit) {
  /**
   * Returns this accuracy with the state's aim lowered to this one, and its limit in proportion.
   */
  public Accuracy aimingAtMost(double most) {
    double factor = Math.min(1, most / aim);
    return new Accuracy(factor * aim, factor * limit, tangentAim, tangentLimit);
  }

  /** Returns this accuracy with all errors so many times as large. */
  public Accuracy times(double factor) {
    return new Accuracy(factor * aim, factor * limit, factor * tangentAim, factor * tangentLimit);
  }
}
