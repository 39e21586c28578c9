package io.entrain.simulation.internal.loop;

/** Compiled assignments, applied to the first {@code count} elements of every column. */
public interface Program {
  void run(double[][] columns, double[] scalars, int count);
}
