package io.entrain.simulation.internal.ode;

/** A method with a fixed step. */
public interface Stepper {
  /**
   * Takes equal steps in place. Step n starts at {@code origin + n * dt}, since repeated addition
   * would drift.
   *
   * @param first the number n of the first step
   */
  void advance(double[] state, double origin, long first, double dt, int steps);

  /**
   * Estimates the error of the last step, which ended in this state, where a step cannot be taken
   * again to find out.
   *
   * @return false if it can be, and nothing was written
   */
  default boolean estimateError(double[] state, double[] error) {
    return false;
  }
}
