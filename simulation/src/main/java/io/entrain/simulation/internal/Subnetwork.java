package io.entrain.simulation.internal;

import io.entrain.core.InputException;
import io.entrain.core.Network;
import io.entrain.simulation.NetworkState;
import io.entrain.simulation.SimulationSettings;
import io.entrain.simulation.internal.kernel.Integrator;
import io.entrain.simulation.internal.kernel.Layout;
import io.entrain.simulation.internal.kernel.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The nodes that are integrated, numbered as rows, and the clusters among them. */
final class Subnetwork {
  /**
   * A cluster as rows.
   *
   * <p>If its nodes share their outside successors it has a synchronous state, and {@code
   * reference} is a row that follows the equation of that state: its first node or, if internal
   * links pull on that one, an extra row that listens to the outside successors alone and that
   * nothing hears.
   */
  static final class Cluster {
    final int[] rows;
    final int outsideSuccessors;
    final int reference;
    final Layout internalLinks;

    private Cluster(int[] rows, int outsideSuccessors, int reference, Rows internalLinks) {
      this.rows = rows;
      this.outsideSuccessors = outsideSuccessors;
      this.reference = reference;
      this.internalLinks = new Layout(internalLinks);
    }

    boolean hasSynchronousState() {
      return reference >= 0;
    }
  }

  private final Network network;
  private final int[] nodes;
  private final int[] rowOf;
  private final List<Cluster> clusters = new ArrayList<>();
  private final List<int[]> extraRows = new ArrayList<>();
  private final Layout layout;

  Subnetwork(Network network, List<int[]> members, SimulationSettings.Scope scope) {
    this.network = network;
    requireDisjoint(members);
    nodes =
        scope == SimulationSettings.Scope.NETWORK || members.isEmpty()
            ? IntStream.range(0, network.size()).toArray()
            : influencing(members);
    rowOf = new int[network.size()];
    for (int row = 0; row < nodes.length; row++) {
      rowOf[nodes[row]] = row;
    }
    for (int[] cluster : members) {
      clusters.add(describe(cluster));
    }
    layout = new Layout(rows());
  }

  /** Returns the number of nodes. Their rows come first, in the order of their numbers. */
  int size() {
    return nodes.length;
  }

  int node(int row) {
    return nodes[row];
  }

  String name(int row) {
    return network.name(nodes[row]);
  }

  List<String> names(int[] rows) {
    return Arrays.stream(rows).mapToObj(this::name).toList();
  }

  List<Cluster> clusters() {
    return clusters;
  }

  Layout layout() {
    return layout;
  }

  NetworkState state(Integrator integrator, int dimension) {
    double[] values = new double[nodes.length * dimension];
    for (int row = 0; row < nodes.length; row++) {
      for (int variable = 0; variable < dimension; variable++) {
        values[row * dimension + variable] = integrator.get(row, variable);
      }
    }
    return new NetworkState(nodes, dimension, values);
  }

  private void requireDisjoint(List<int[]> members) {
    BitSet seen = new BitSet();
    for (int[] cluster : members) {
      if (cluster.length < 2) {
        throw new InputException("a cluster needs at least two nodes; add some to --nodes");
      }
      for (int node : cluster) {
        if (seen.get(Objects.checkIndex(node, network.size()))) {
          throw new InputException(
              "the node '" + network.name(node) + "' is listed twice; name it once in --nodes");
        }
        seen.set(node);
      }
    }
  }

  private int[] influencing(List<int[]> members) {
    BitSet reached = new BitSet();
    int[] queue = new int[network.size()];
    int length = 0;
    for (int[] cluster : members) {
      for (int node : cluster) {
        reached.set(node);
        queue[length++] = node;
      }
    }
    for (int next = 0; next < length; next++) {
      for (int successor : network.successors(queue[next])) {
        if (!reached.get(successor)) {
          reached.set(successor);
          queue[length++] = successor;
        }
      }
    }
    return reached.stream().toArray();
  }

  private Cluster describe(int[] members) {
    int[] sorted = members.clone();
    Arrays.sort(sorted);
    int[] rows = new int[members.length];
    Arrays.setAll(rows, i -> rowOf[members[i]]);
    int[] shared = outside(sorted[0], sorted);
    int[] start = new int[sorted.length + 1];
    IntStream.Builder inside = IntStream.builder();
    for (int i = 0; i < sorted.length; i++) {
      if (!Arrays.equals(shared, outside(sorted[i], sorted))) {
        return new Cluster(rows, 0, -1, Rows.isolated(1));
      }
      start[i + 1] = start[i] + network.successorCount(sorted[i]) - shared.length;
      for (int successor : network.successors(sorted[i])) {
        int index = Arrays.binarySearch(sorted, successor);
        if (index >= 0) {
          inside.add(index);
        }
      }
    }
    if (start[sorted.length] == 0) {
      return new Cluster(rows, shared.length, rows[0], Rows.isolated(1));
    }
    int reference = nodes.length + extraRows.size();
    extraRows.add(shared);
    return new Cluster(rows, shared.length, reference, new Rows(start, inside.build().toArray()));
  }

  private int[] outside(int node, int[] sortedMembers) {
    return Arrays.stream(network.successors(node))
        .filter(successor -> Arrays.binarySearch(sortedMembers, successor) < 0)
        .toArray();
  }

  private Rows rows() {
    int[] start = new int[nodes.length + extraRows.size() + 1];
    for (int row = 0; row + 1 < start.length; row++) {
      start[row + 1] = start[row] + successors(row).length;
    }
    int[] heard = new int[start[start.length - 1]];
    for (int row = 0; row + 1 < start.length; row++) {
      int link = start[row];
      for (int successor : successors(row)) {
        heard[link++] = rowOf[successor];
      }
    }
    return new Rows(start, heard);
  }

  private int[] successors(int row) {
    return row < nodes.length ? network.successors(nodes[row]) : extraRows.get(row - nodes.length);
  }
}
