package io.entrain.solver.greedy.internal.block;

/** Takes the weights that a block's links end with. */
public interface WeightSink {
  void set(int row, int column, double weight);
}
