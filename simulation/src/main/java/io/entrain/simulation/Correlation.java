package io.entrain.simulation;

/**
 * Pearson's correlation between up to 120 cluster nodes, ordered by cluster, over the second half
 * of the first run. It is that of the first variable, or of its sine if it is an angle. Only
 * Entrain implements this interface, and a later release may add methods to it.
 */
public interface Correlation {
  /** Returns the number of nodes. */
  int size();

  /** Returns the name of a node. */
  String node(int index);

  /** Returns the index, from 0, of a node's cluster. */
  int cluster(int index);

  /** Returns the correlation of two nodes, from −1 to 1; NaN if one of them is at rest. */
  double value(int first, int second);
}
