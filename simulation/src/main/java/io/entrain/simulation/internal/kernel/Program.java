package io.entrain.simulation.internal.kernel;

/** Compiled assignments, applied to the first {@code count} elements of every column. */
interface Program {
  void run(double[][] columns, double[] scalars, int count);
}
