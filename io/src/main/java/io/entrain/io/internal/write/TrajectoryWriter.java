package io.entrain.io.internal.write;

import java.io.IOException;

/** One format of trajectory. */
public interface TrajectoryWriter {
  /** Adds the variables of these nodes, a node after another, at one time. */
  void add(double time, int[] nodes, double[] values) throws IOException;

  /** Writes whatever had to wait for the last state. */
  default void finish() throws IOException {}

  /** Frees what the writer holds, finished or not. */
  default void close() {}
}
