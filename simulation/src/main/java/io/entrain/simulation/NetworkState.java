package io.entrain.simulation;

import io.entrain.core.internal.Text;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The variables of some or all of a network's nodes at one time, a row for each node. */
public final class NetworkState {
  private final int[] nodes;
  private final int dimension;
  private final double[] values;

  /**
   * Copies a state.
   *
   * @param nodes the number, in the network, of each row's node
   * @param dimension the number of variables of a node
   * @param values the rows, one after the other
   */
  public NetworkState(int[] nodes, int dimension, double[] values) {
    if (values.length != (long) nodes.length * dimension) {
      throw new IllegalArgumentException(
          values.length + " values for " + nodes.length + " nodes of dimension " + dimension);
    }
    this.nodes = nodes.clone();
    this.dimension = dimension;
    this.values = values.clone();
  }

  /** Returns the number of rows. */
  public int size() {
    return nodes.length;
  }

  /** Returns the number of variables of a node. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number, in the network, of a row's node. */
  public int node(int row) {
    return nodes[row];
  }

  /** Returns one variable of a row's node. */
  public double value(int row, int variable) {
    return values[row * dimension + Objects.checkIndex(variable, dimension)];
  }

  /** Returns the rows one after the other, as {@link SimulationSettings#withInitial} takes them. */
  public double[] toArray() {
    return values.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NetworkState that
        && Arrays.equals(nodes, that.nodes)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(nodes) + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return "State of " + Text.count(size(), "node");
  }
}
