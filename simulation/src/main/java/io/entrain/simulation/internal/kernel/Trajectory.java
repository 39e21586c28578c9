package io.entrain.simulation.internal.kernel;

/** The nodes' values at the stage that is being taken, and before it. */
interface Trajectory {
  double value(int row, int variable, double delay);
}
