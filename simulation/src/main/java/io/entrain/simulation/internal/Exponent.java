package io.entrain.simulation.internal;

/**
 * A Lyapunov exponent measured over a finite time.
 *
 * @param value the mean rate of growth
 * @param uncertainty its standard error over the stretches of that time, plus the steps' error
 * @param duration the time averaged over
 */
record Exponent(double value, double uncertainty, double duration) {
  private static final double DOUBT = 3;

  /** Returns the natural logarithm of the factor by which a difference grew. */
  double logGrowth() {
    return value * duration;
  }

  /** Returns whether it differs from 0 by more than three times its uncertainty. */
  boolean significant() {
    return Math.abs(value) > DOUBT * uncertainty;
  }

  boolean attracts() {
    return value < 0 && significant();
  }

  /** Returns whether it is significant, and has also changed a difference a hundredfold. */
  boolean clear() {
    return significant() && Math.abs(logGrowth()) > Math.log(100);
  }
}
