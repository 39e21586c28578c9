package io.entrain.simulation.internal.kernel;

/** A way to add up the summands over each row's links, into {@link Blocks}. */
interface Sums {
  /**
   * Computes all sums.
   *
   * @param heard the state as the successors sent it, which under one shared delay is a past one
   */
  void compute(double[] state, double[] heard);
}
