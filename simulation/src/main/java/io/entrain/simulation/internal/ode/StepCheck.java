package io.entrain.simulation.internal.ode;

/** A second opinion on a step whose error estimate is small. */
@FunctionalInterface
public interface StepCheck {
  StepCheck NONE = (before, after, time, step) -> true;

  /** Returns whether a step that ends at this time may stand. If not, a shorter one is tried. */
  boolean passes(double[] before, double[] after, double time, double step);
}
