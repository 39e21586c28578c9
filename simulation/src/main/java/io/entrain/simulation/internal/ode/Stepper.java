package io.entrain.simulation.internal.ode;

import org.jspecify.annotations.Nullable;

/** A method with a fixed step. */
public interface Stepper {
  /**
   * Takes equal steps in place. Step n starts at {@code origin + n * dt}, since repeated addition
   * would drift.
   *
   * @param first the number n of the first step
   * @param error where to write an estimate of the last step's error, if one is wanted
   */
  void advance(
      double[] state, double origin, long first, double dt, int steps, double @Nullable [] error);
}
