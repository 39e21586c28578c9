package io.entrain.simulation.internal.kernel;

/** Something that takes RK4 steps. */
public interface Stepper {
  /** Advances the state from {@code time} by {@code dt}. */
  void step(double time, double dt);
}
