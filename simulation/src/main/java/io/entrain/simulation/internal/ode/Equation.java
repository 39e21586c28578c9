package io.entrain.simulation.internal.ode;

/** A system of differential equations, as an integrator sees it. */
public interface Equation {
  /** Returns the number of values in a state. */
  int length();

  /** Writes the derivative at a state to {@code slope}, another array. It allocates nothing. */
  void derivative(double time, double[] state, double[] slope);
}
